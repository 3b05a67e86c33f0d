import * as React from 'react';
import { checker } from '../../core/check/checker.js';
import { guard } from '../../core/check/guard.js';
import { FullResolver } from '../../core/FullResolver.js';
import { IS_DEVELOPMENT } from '../../core/shared/development.js';
import type { Edition } from '../../react/edition.js';

// A ref is faster. But Fast Refresh empties a memo, so an edited resolver does not look like one made in render.
// eslint-disable-next-line react-hooks/exhaustive-deps -- As for a ref, only the first value counts.
const useMemoAsRef = <T>(first: T): { current: T } => React.useMemo(() => ({ current: first }), []);

export const fullEdition: Edition = {
  Resolver: FullResolver,
  checker,
  guard,
  isDevelopment: IS_DEVELOPMENT,
  useRef: IS_DEVELOPMENT ? useMemoAsRef : undefined,
};
