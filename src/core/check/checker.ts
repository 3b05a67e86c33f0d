import { isAlias, type Callback } from '../declare/declaration.js';
import { NoSuchOptionError } from '../issues/errors.js';
import * as messages from '../issues/messages.js';
import { fail } from '../issues/misuse.js';
import { MAX_COMPARISONS } from '../shared/limits.js';
import { isProbe } from '../shared/probes.js';
import { isObject, isPlain, markOf, type Data } from '../shared/objects.js';
import { passes } from '../stages/drop.js';
import { rootOf } from '../stages/reading.js';
import type { Call, ObjectState, Slot } from '../stages/state.js';
import { resolveAhead } from './cycles.js';
import { raiseDeprecation, raiseGivenDeprecations } from './deprecations.js';
import {
  findingsOf,
  isFaulty,
  report,
  type CheckSettings,
  type Findings,
  type PropsChecks,
  type RunCheck,
} from './findings.js';
import { checkRefused } from './groups.js';
import { checkGiven, reportUndeclared, screen } from './input.js';
import { isIterable, isThenable } from './namedTypes.js';
import { dropNulls } from './nulls.js';
import { checksOf } from './planChecks.js';
import { checkRules } from './rules.js';
import { passFaultOn, runStoppable } from './stopping.js';
import { checkDerived } from './values.js';

function open(state: ObjectState): void {
  checksOf(state.plan);
  if (findingsOf(state).settings.nullIsAbsent) dropNulls(state);
}

function run(call: Call, first: unknown): unknown {
  const { state, name, callback, second } = call;
  if (!state!.checker!.isStrict) return (callback as Callback)(first as never, second as never);
  if (!isFaulty(state!, name)) return runStoppable(call, callback as Callback, first);
}

/** Whether a callback may read an undeclared name. One of an ancestor may read an option that was removed since. */
function isReadable(state: ObjectState, name: string): unknown {
  const { ancestors, removed, propsType } = state.plan.declaration;
  const isKnown = passes(state, name) || (ancestors && removed?.has(name)) || propsType?.takesInJsx(name);
  return isKnown || isProbe(name, !rootOf(state).call);
}

function read(state: ObjectState, name: string, slot: Slot | undefined, isQuiet?: boolean): void {
  if (slot ? isAlias(slot.option) : !isReadable(state, name)) fail(NoSuchOptionError, 'undeclaredRead', name, state);
  if (!state.notes || !rootOf(state).call) return;
  if (!isQuiet && state.checker!.isStrict) raiseDeprecation(state, name);
  passFaultOn(state, name);
}

function close(state: ObjectState): void {
  if (!state.notes) return;
  raiseGivenDeprecations(state);
  const { rules } = state.plan.declaration;
  if (rules) checkRules(state, rules);
}

/** Hands each event of one resolution to its check. The `Checker` interface says what they mean. */
export const createChecker = (settings: CheckSettings, runCheck: RunCheck, ofProps?: PropsChecks): Findings => ({
  isStrict: !ofProps,
  ofProps,
  runCheck,
  settings,
  issues: [],
  errorCount: 0,
  warningCount: 0,
  comparisons: MAX_COMPARISONS,
  open,
  screen,
  undeclared: reportUndeclared,
  given: checkGiven,
  run,
  read,
  ahead: resolveAhead,
  refused: checkRefused,
  derived: checkDerived,
  close,
});

/** Whether an object keeps its contents where keys do not reach them, as a Promise, a Map or a Response does. */
function hidesContents(value: Data): boolean {
  try {
    const isBuiltIn = isIterable(value) || markOf(value, Symbol.toStringTag) || value instanceof Date;
    return isThenable(value) || (!Object.keys(value).length && !!isBuiltIn);
  } catch {
    return true;
  }
}

/** Reports a whole input that is no object of options. */
export function checkWholeInput(root: ObjectState, input: unknown): void {
  if (isPlain(input) || (isObject(input) && !hidesContents(input))) return;
  report(root, undefined, 'invalid_type', () =>
    isObject(input) ? messages.noFields(input, isThenable(input)) : messages.wrongType(input, ['object']),
  );
}
