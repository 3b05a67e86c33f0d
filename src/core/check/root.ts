// The start and the end of a checked resolution.
import { isFirstTime, log } from '../issues/console.js';
import * as messages from '../issues/messages.js';
import { titled } from '../issues/print.js';
import { isError, toError } from '../issues/toError.js';
import type { Report, Reporting } from '../resolve/checker.js';
import { resolveObject } from '../resolve/resolveObject.js';
import type { ObjectState } from '../resolve/state.js';
import { MAX_COMPARISONS } from '../shared/limits.js';
import { isObject, isPlain, markOf, type Data } from '../shared/objects.js';
import { findingsOf, report, type Findings } from './findings.js';
import { isIterable, isThenable } from './namedTypes.js';
import { checksOf } from './planChecks.js';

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
  checksOf(root.plan);
  if (!isPlain(input) && (!isObject(input) || hidesContents(input))) {
    report(root, undefined, 'invalid_type', () =>
      isObject(input) ? messages.noFields(input, isThenable(input)) : messages.wrongType(input, ['object']),
    );
  }
  return findings;
}

/** Logs the issues, throws them, or hands them to a function. */
function deliver(root: ObjectState, onIssue: unknown): void {
  const { issues, component, errorCount } = findingsOf(root);
  for (const issue of issues) {
    if (typeof onIssue === 'function') onIssue(issue);
    else if (onIssue !== 'throw' || !isError(issue)) log(component, root.plan.declaration, issue);
  }
  if (onIssue === 'throw' && errorCount) throw toError(component, issues.filter(isError));
}

/** Delivers the issues also when a callback throws: a bad prop is then the likely cause. */
export function resolveProps(
  root: ObjectState,
  props: unknown,
  component?: string,
  scope?: Reporting,
  last?: Report,
): Data {
  // A plan has no checks until it is first checked.
  const isNewResolver = last && !root.plan.checks;
  const findings = open(root, props, component, scope?.defaults);
  if (isNewResolver) findings.newResolverStreak = (last as Findings).newResolverStreak + 1;
  // One new resolver may be a switch to another that lasts.
  if (findings.newResolverStreak > 1 && isFirstTime(component)) console.warn(titled(component, messages.NEW_RESOLVER));
  try {
    return resolveObject(root);
  } finally {
    deliver(root, scope?.onIssue);
  }
}
