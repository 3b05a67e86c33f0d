// What a resolver has in development, and no production bundle holds.
import { log } from '../issues/console.js';
import { guard } from './guards.js';

// The comparison is written out, as no bundler drops code behind a constant.
export const development = /* @__PURE__ */ ((): { guard: typeof guard; log: typeof log } | undefined => {
  try {
    if (process.env.NODE_ENV !== 'production') return { guard, log };
  } catch {
    return { guard, log };
  }
})();
