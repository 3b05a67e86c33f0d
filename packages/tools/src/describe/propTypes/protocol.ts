/** The global through which the marked sources reach the `Observer`. */
export const OBSERVER = '__optionsResolverObserver';
