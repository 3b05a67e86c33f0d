// A checked resolution of a component's props, which reports where a strict one would refuse.
import { blame, log, warnOnce } from '../issues/console.js';
import * as messages from '../issues/messages.js';
import { isError, toError } from '../issues/toError.js';
import type { Data } from '../shared/objects.js';
import { resolveObject } from '../stages/merge.js';
import type { ObjectState } from '../stages/state.js';
import { checkWholeInput, createChecker } from './checker.js';
import { findingsOf, type CheckSettings } from './findings.js';
import { layered } from './layered.js';

export interface Reporting extends CheckSettings {
  readonly onIssue: unknown;
  /** React's stack of the components that wrote the element, where it has one. */
  readonly findOwners: () => string | undefined;
}

/** Logs the issues, throws them, or hands them to a function. */
function deliver(root: ObjectState, { component, onIssue, findOwners }: Reporting): void {
  const { issues, errorCount } = findingsOf(root);
  const owners = issues.length ? findOwners() : undefined;
  for (const issue of issues) {
    if (typeof onIssue === 'function') onIssue(issue);
    else if (onIssue !== 'throw' || !isError(issue)) log(component, root.plan.declaration, issue, owners);
  }
  if (onIssue === 'throw' && errorCount) throw blame(toError(component, issues.filter(isError)), owners);
}

/** Delivers the issues also when a callback throws: a bad prop is then the likely cause. */
export function checkProps(root: ObjectState, props: unknown, reporting: Reporting): Data {
  if (root.plan.declaration.lacksChecks) {
    warnOnce(reporting.component, messages.LACKS_CHECKS);
    return resolveObject(root);
  }
  root.checker = createChecker(reporting, layered);
  checkWholeInput(root, props);
  try {
    return resolveObject(root);
  } finally {
    deliver(root, reporting);
  }
}
