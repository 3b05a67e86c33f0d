// The start of a checked resolution.
import * as messages from '../issues/messages.js';
import type { ObjectState } from '../resolve/state.js';
import { MAX_COMPARISONS } from '../shared/limits.js';
import { isObject, isPlain, markOf, type Data } from '../shared/objects.js';
import { report, type Findings } from './findings.js';
import { isIterable, isThenable } from './namedTypes.js';

/** Whether an object keeps its contents where keys do not reach them, as a Promise, a Map or a Response does. */
function hidesContents(value: Data): boolean {
  try {
    const isBuiltIn = isIterable(value) || markOf(value, Symbol.toStringTag) || value instanceof Date;
    return isThenable(value) || (!Object.keys(value).length && !!isBuiltIn);
  } catch {
    return true;
  }
}

/** Makes a resolution's findings, and reports a whole input that is no object of options. */
export function open(root: ObjectState, input: unknown, component?: string, providers?: readonly Data[]): Findings {
  const findings: Findings = (root.resolution.notes = {
    issues: [],
    errorCount: 0,
    warningCount: 0,
    comparisons: MAX_COMPARISONS,
    component,
    providers,
    stoppable: undefined,
    stopCount: 0,
    newResolverStreak: 0,
  });
  if (!isPlain(input) && (!isObject(input) || hidesContents(input))) {
    report(root, undefined, 'invalid_type', () =>
      isObject(input) ? messages.noFields(input, isThenable(input)) : messages.wrongType(input, ['object']),
    );
  }
  return findings;
}
