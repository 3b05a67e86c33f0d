// What other copies of the library can see. An app may hold two builds or two releases, which find each other's objects
// by these registered symbols. So the records behind them are a format: keep their fields' names and meanings.

/**
 * On a resolver: its `Declaration`. Other copies read every field of that and of its `Option`s, and set `locked`.
 * When a field changes or a check is added, raise the number, go on reading the older keys, and make those throw.
 */
export const DECLARATION: unique symbol = /* @__PURE__ */ Symbol.for('react-options-resolver.declaration.2');

/** The same on a resolver of the first release, which has no `validator`, and more fields of its own. */
export const FIRST_DECLARATION: unique symbol = /* @__PURE__ */ Symbol.for('react-options-resolver.declaration');

/** On what `computed` returns: its callback. */
export const COMPUTED: unique symbol = /* @__PURE__ */ Symbol.for('react-options-resolver.computed');

/** On a callback's `options`: a function that reads an option by name and raises no deprecation. */
export const PEEK: unique symbol = /* @__PURE__ */ Symbol.for('react-options-resolver.peek');

/**
 * On `globalThis`: the providers' context for each copy of React. Other copies read every field of its `Scope`, and get
 * `{ value, source, lower }` layers from `layersFor`, which reads `ancestors`, `removed` and `options` of any release's
 * declaration, and `level` and `aliasOf` of its options.
 */
export const CONTEXTS: unique symbol = /* @__PURE__ */ Symbol.for('react-options-resolver.contexts');

/** On an item of `Scope.defaults`: a provider's `allow`. There even a provider of the first release hands it on. */
export const ALLOW: unique symbol = /* @__PURE__ */ Symbol.for('react-options-resolver.allow');

/** On an `onIssue` function: a hook of the Storybook addon, which follows each instance's issues. */
export const WATCH: unique symbol = /* @__PURE__ */ Symbol.for('react-options-resolver.watch');

/** On a `Declaration`, a `Scope` or a provider's layer: what serves only this copy. It is no part of the format. */
export const LOCAL: unique symbol = /* @__PURE__ */ Symbol();
