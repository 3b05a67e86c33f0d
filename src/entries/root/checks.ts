import { createChecks, type Checks } from '../../react/checks.js';

/** What `check` turns on in production. */
export const checks: Checks = /* @__PURE__ */ createChecks(false);
