import type { Declaration } from '../declare/declaration.js';
import type { Issue } from './issue.js';
import { titled } from './print.js';
import { isError, toError } from './toError.js';

const MAX_REMEMBERED = 1000;

const logged = new Set<string>();

/** Whether this is the first time, of those that are remembered, that the key comes up. */
export function isFirstTime(...parts: unknown[]): boolean {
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
  if (!isFirstTime(name ?? [...options.keys()], code, fault)) return;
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
