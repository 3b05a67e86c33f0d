import type { Declaration } from '../declare/declaration.js';
import type { Issue } from './issue.js';
import { titled } from './print.js';
import { isError, toError } from './toError.js';

const MAX_REMEMBERED = 1000;

/** How many values are printed for one fault in one place, so that a long list of bad rows floods nothing. */
const MAX_VALUES = 5;

/** The messages that were printed, for each fault in each place. */
const logged = /* @__PURE__ */ new Map<string, Set<string>>();

/** Notes a message under a key, and says whether it is to be printed. */
function isNew(key: unknown, message: string): boolean {
  const text = JSON.stringify([key]);
  const messages = logged.get(text) ?? new Set();
  if (logged.set(text, messages).size > MAX_REMEMBERED) logged.delete(logged.keys().next().value!);
  return messages.size < MAX_VALUES && !messages.has(message) && !!messages.add(message);
}

export function warnOnce(component: string | undefined, message: string): void {
  if (isNew(component, message)) console.warn(titled(component, message));
}

/** Gives an error React's stack of the components that wrote the element, in place of our own frames. */
export function blame(error: Error, owners: string | undefined): Error {
  if (owners) error.stack = error + owners;
  return error;
}

/** Prints an issue, unless it was printed for this name and these owners, at any index of a list. */
export function log(name: string | undefined, { options }: Declaration, issue: Issue, owners?: string): void {
  const { code, path, message } = issue;
  // A resolver with no name is known by its options. By identity, one that is made anew would flood the console.
  const fault = [name ?? [...options.keys()], code, path.filter((key) => typeof key === 'string'), owners];
  if (!isNew(fault, message.replace(/^`.*?`/, ''))) return;
  if (isError(issue)) console.error(blame(toError(name, [issue]), owners));
  else console.warn(titled(name, message), ...(owners ? [owners] : []));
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
