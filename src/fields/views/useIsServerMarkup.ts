'use client';

import * as React from 'react';

const subscribeToNothing = () => (): void => {};

/** Whether this render makes a server's markup, or hydrates it. React knows; a server's globals may say anything. */
export function useIsServerMarkup(): boolean {
  return React.useSyncExternalStore(
    subscribeToNothing,
    () => false,
    () => true,
  );
}
