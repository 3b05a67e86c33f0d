import { GuardedBuilder } from '../../core/check/GuardedBuilder.js';
import { Builder } from '../../core/declare/Builder.js';
import type { Edition } from '../../react/edition.js';
import { fullEdition } from '../full/edition.js';

/** An edition, with the class that the lite resolver builds on. */
type Parts = Omit<Edition, 'Resolver'> & { readonly Base: typeof Builder };

const developmentParts = (): Parts => ({ ...fullEdition, Base: GuardedBuilder });

// The one place where the edition is chosen. The comparison is written out, as no bundler drops code behind a constant.
const parts = /* @__PURE__ */ ((): Parts => {
  try {
    if (process.env.NODE_ENV !== 'production') return developmentParts();
  } catch {
    return developmentParts();
  }
  return { Base: Builder };
})();

// In development too: a `validate` that worked only there would fail after shipping.
function refuse(): never {
  throw new Error("A lite resolver cannot resolve or validate. Import from 'react-options-resolver'.");
}

/** The lite `OptionsResolver` as it runs. It keeps its checks as data, for any checker that meets it. */
export class LiteResolver extends parts.Base {
  constructor(name?: string) {
    super(name, LiteResolver);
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

export const liteEdition: Edition = { ...parts, Resolver: LiteResolver };
