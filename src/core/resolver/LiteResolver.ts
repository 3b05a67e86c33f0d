import { createClass, type ResolverClass } from './createClass.js';
import { guards, type Guards } from './guards.js';

// The comparison is written out, as no bundler drops code behind a constant.
function guardsInDevelopment(): Guards | undefined {
  try {
    if (process.env.NODE_ENV !== 'production') return guards;
  } catch {
    return guards;
  }
}

// In development too: a `validate` that worked only there would fail after shipping.
function refuse(): never {
  throw new Error("A lite resolver cannot resolve or validate. Import from 'react-options-resolver'.");
}

/** The `OptionsResolver` of `/lite`, as it runs. It keeps its checks as data, for any checker that meets it. */
export const LiteResolver: ResolverClass = /* @__PURE__ */ createClass(/* @__PURE__ */ guardsInDevelopment(), {
  resolve: refuse,
  validate: refuse,
  get '~standard'(): never {
    return refuse();
  },
});
