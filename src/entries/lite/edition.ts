import { Builder } from '../../core/declare/Builder.js';
import type { Edition } from '../../react/edition.js';
import { fullEdition } from '../full/edition.js';

// The one place where the edition is chosen. The comparison is written out, as no bundler drops code behind a constant.
const development = /* @__PURE__ */ ((): Edition | undefined => {
  try {
    if (process.env.NODE_ENV !== 'production') return fullEdition;
  } catch {
    return fullEdition;
  }
})();

// In development too: a `validate` that worked only there would fail after shipping.
function refuse(): never {
  throw new Error("A lite resolver has no resolve, validate or ~standard. Import from 'react-options-resolver'.");
}

/** The lite `OptionsResolver` as it runs. It keeps its checks as data, for any checker that meets it. */
export class LiteResolver extends Builder {
  constructor(name?: string) {
    super(name, LiteResolver, development?.guard);
  }

  resolve(): never {
    refuse();
  }

  validate(): never {
    refuse();
  }

  get '~standard'(): never {
    return refuse();
  }
}

export const liteEdition: Edition = { ...development, Resolver: LiteResolver };
