import { checker } from '../../core/check/checker.js';
import { guard } from '../../core/check/guard.js';
import { FullResolver } from '../../core/FullResolver.js';
import { IS_DEVELOPMENT } from '../../core/shared/development.js';
import type { Edition } from '../../react/edition.js';
import { useMemoAsRef } from '../../react/useMemoAsRef.js';

export const fullEdition: Edition = {
  Resolver: FullResolver,
  checker,
  guard,
  isDevelopment: IS_DEVELOPMENT,
  useRef: IS_DEVELOPMENT ? useMemoAsRef : undefined,
};
