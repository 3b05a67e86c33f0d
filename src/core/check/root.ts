// The start and the end of a checked resolution.
import { isFirstTime, log } from '../issues/console.js';
import * as messages from '../issues/messages.js';
import { titled } from '../issues/print.js';
import { isError, toError } from '../issues/toError.js';
import type { Report } from '../resolve/checker.js';
import type { ObjectState } from '../resolve/state.js';
import { MAX_COMPARISONS } from '../shared/limits.js';
import { isObject, isPlain, markOf, type Data } from '../shared/objects.js';
import { findingsOf, report, type Findings } from './findings.js';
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
export function open(
  root: ObjectState,
  input: unknown,
  component?: string,
  providers?: readonly Data[],
  last?: Report,
): Findings {
  const newResolverStreak = last && !root.plan.checks ? (last as Findings).newResolverStreak + 1 : 0;
  const findings: Findings = (root.resolution.notes = {
    issues: [],
    errorCount: 0,
    warningCount: 0,
    comparisons: MAX_COMPARISONS,
    component,
    providers,
    stoppable: undefined,
    stopCount: 0,
    newResolverStreak,
  });
  // One new resolver may be a switch to another that lasts.
  if (newResolverStreak > 1 && isFirstTime(component)) console.warn(titled(component, messages.NEW_RESOLVER));
  if (!isPlain(input) && (!isObject(input) || hidesContents(input))) {
    report(root, undefined, 'invalid_type', () =>
      isObject(input) ? messages.noFields(input, isThenable(input)) : messages.wrongType(input, ['object']),
    );
  }
  return findings;
}

export function deliver(root: ObjectState, onIssue: unknown): void {
  const { issues, component, errorCount } = findingsOf(root);
  for (const issue of issues) {
    if (typeof onIssue === 'function') onIssue(issue);
    else if (onIssue !== 'throw' || !isError(issue)) log(component, root.plan.declaration, issue);
  }
  if (onIssue === 'throw' && errorCount) throw toError(component, issues.filter(isError));
}
