import * as React from 'react';

/** A ref is faster. But Fast Refresh empties a memo, so an edited resolver does not look like one made in render. */
export function useMemoAsRef<T>(first: T): { current: T } {
  // eslint-disable-next-line react-hooks/exhaustive-deps -- As for a ref, only the first value counts.
  return React.useMemo(() => ({ current: first }), []);
}
