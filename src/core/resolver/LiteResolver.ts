import { createClass, type ResolverClass } from './createClass.js';

// In development too: a `validate` that worked only there would fail after shipping.
function refuse(): never {
  throw new Error("A lite resolver cannot resolve or validate. Import from 'react-options-resolver'.");
}

/** The `OptionsResolver` of `/lite`, as it runs. It keeps its checks as data, for any checker that meets it. */
export const LiteResolver: ResolverClass = /* @__PURE__ */ createClass({
  resolve: refuse,
  validate: refuse,
  get '~standard'(): never {
    return refuse();
  },
});
