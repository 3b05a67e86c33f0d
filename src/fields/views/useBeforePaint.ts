'use client';

import * as React from 'react';

const ignore = (): void => {};

/** A layout effect. React 18 warns of `useLayoutEffect` on a server, and runs a handle's callback at the same time. */
export function useBeforePaint(effect: () => void, dependencies: React.DependencyList): void {
  // eslint-disable-next-line react-hooks/exhaustive-deps -- they are the caller's
  React.useImperativeHandle(ignore, () => void effect(), dependencies);
}
