// A checked resolution of a component's props, which reports where a strict one would refuse.
import { blame, log, warnOnce } from '../issues/console.js';
import * as messages from '../issues/messages.js';
import { isError, toError } from '../issues/toError.js';
import type { Data } from '../shared/objects.js';
import { run } from '../stages/calls.js';
import { resolveObject } from '../stages/merge.js';
import { rootOf } from '../stages/reading.js';
import type { ObjectState } from '../stages/state.js';
import { checkWholeInput, createChecker } from './checker.js';
import { findingsOf, report, type CheckSettings, type RunCheck } from './findings.js';
import { layered } from './layered.js';
import { isThenable } from './namedTypes.js';
import { runStoppable } from './stopping.js';

export interface Reporting extends CheckSettings {
  readonly onIssue: unknown;
  /** React's stack of the components that wrote the element, where it has one. */
  readonly findOwners: () => string | undefined;
}

/** Production runs no check, so in React an exception from one is an issue. */
const runPropsCheck: RunCheck = (state, name, check) => {
  try {
    return run(state, name, (options) => runStoppable(rootOf(state).call!, check, options)).result;
  } catch (error) {
    // A thrown promise is React's.
    if (isThenable(error)) throw error;
    const isRule = name === undefined;
    const subject = isRule ? `${state.place ? ': ' : ''}A rule` : '';
    report(state, name, isRule ? 'rule' : 'invalid_value', () => subject + messages.threw(error));
  }
};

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
  root.checker = createChecker(reporting, runPropsCheck, layered);
  checkWholeInput(root, props);
  try {
    return resolveObject(root);
  } finally {
    deliver(root, reporting);
  }
}
