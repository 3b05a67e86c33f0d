// An app may hold two copies of the library, which find each other's objects by these registered symbols.

/**
 * On a resolver, and on a declaration: the `Declaration`. It holds the engine's own stages and records, so only copies
 * of one release can share it. Raise the number whenever those change.
 */
export const DECLARATION: unique symbol = /* @__PURE__ */ Symbol.for('react-options-resolver.declaration.3');

/** On what `computed` returns: its callback. */
export const COMPUTED: unique symbol = /* @__PURE__ */ Symbol.for('react-options-resolver.computed');

/** On `globalThis`: the providers' context for each copy of React. All releases share it: see react/provider/scope.ts. */
export const CONTEXTS: unique symbol = /* @__PURE__ */ Symbol.for('react-options-resolver.contexts');

/** On an `onIssue` function: a hook of the Storybook addon, which follows each instance's issues. */
export const WATCH: unique symbol = /* @__PURE__ */ Symbol.for('react-options-resolver.watch');
