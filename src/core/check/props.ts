// A checked resolution of a component's props, which reports where a strict one would refuse.
import { isFirstTime, log } from '../issues/console.js';
import * as messages from '../issues/messages.js';
import { titled } from '../issues/print.js';
import { isError, toError } from '../issues/toError.js';
import type { Report, Reporting } from '../resolve/checker.js';
import { resolveObject } from '../resolve/resolveObject.js';
import type { ObjectState } from '../resolve/state.js';
import type { Data } from '../shared/objects.js';
import { findingsOf, type Findings } from './findings.js';
import { open } from './open.js';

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
