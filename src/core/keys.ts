// Registered symbols, so that objects made by the ES build work with the CommonJS build, and the reverse.

/** On a resolver: its declaration. */
export const DECLARATION: unique symbol = Symbol.for('react-options-resolver.declaration');

/** On what `computed` returns: its callback. */
export const COMPUTED: unique symbol = Symbol.for('react-options-resolver.computed');

/** On a callback's `options`: a function that reads an option by name and raises no deprecation. */
export const PEEK: unique symbol = Symbol.for('react-options-resolver.peek');
