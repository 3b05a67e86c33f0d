import type { Declaration } from './declaration.js';
import type { Issue } from './issue.js';
import { isError, toError } from './report.js';
import { titled } from './wording.js';

// Bundlers replace this exact text and define no `process`, so a `typeof process` guard would be wrong. It is read
// once, as each read is slow in Node.
export const IS_DEVELOPMENT = /* @__PURE__ */ ((): boolean => {
  try {
    return process.env.NODE_ENV !== 'production';
  } catch {
    return true;
  }
})();

const MAX_REMEMBERED = 1000;

const logged = new Set<string>();

/** Whether this is the first time, of those that are remembered, that the key comes up. */
export function isNews(...parts: unknown[]): boolean {
  const key = JSON.stringify(parts);
  if (logged.has(key)) return false;
  if (logged.add(key).size > MAX_REMEMBERED) logged.delete(logged.values().next().value!);
  return true;
}

/** Prints an issue, unless the same fault was printed for this name, at any index of a list. */
export function log(name: string | undefined, { options }: Declaration, issue: Issue): void {
  const { code, path, message } = issue;
  const fault =
    code === 'rule' || code === 'deprecated'
      ? message.replace(/^`.*?`/, (where) => where.replace(/\[\d+]/g, ''))
      : path.filter((key) => typeof key === 'string');
  // A resolver with no name is known by its options. By identity, one that is made anew would flood the console.
  if (!isNews(name ?? [...options.keys()], code, fault)) return;
  if (isError(issue)) console.error(toError(name, [issue]));
  else console.warn(titled(name, message));
}

/**
 * Forgets which errors and warnings were logged, so that each is printed once more. Call it between tests.
 *
 * @example
 * afterEach(resetWarnings);
 */
export function resetWarnings(): void {
  logged.clear();
}
