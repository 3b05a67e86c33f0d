import type { Callback, Declaration } from '../declare/declaration.js';
import { isFirstTime, log } from '../issues/console.js';
import type { Issue } from '../issues/issue.js';
import * as messages from '../issues/messages.js';
import { titled } from '../issues/print.js';
import { isError, toError } from '../issues/toError.js';
import type { Excess, PropsChecker } from '../resolve/checker.js';
import type { Slot } from '../resolve/plan.js';
import type { Step } from '../resolve/stack.js';
import type { Layer, ObjectState, Source } from '../resolve/state.js';
import { MAX_COMPARISONS } from '../shared/limits.js';
import type { Data } from '../shared/objects.js';
import { checkDeprecation, raisePendingDeprecation } from './deprecations.js';
import { isFaulty, notesFor, report, type Findings } from './findings.js';
import { checkInput, checkRoot, reportMissing } from './input.js';
import { checksOf, passesQuickly, slotChecksOf } from './planChecks.js';
import { checkRules, noteGiven, placeInOuterGiven } from './rules.js';
import { passFaultOn, runStoppable } from './stopping.js';
import { checkShape, checkValue, fitsTypes } from './values.js';

const needsGiven = (state: ObjectState): boolean =>
  !!(state.plan.declaration.rules || (state.parent?.notes && placeInOuterGiven(state)));

/** Hands each event of one resolution to its check. The interface says what they mean. */
export class FullChecker implements PropsChecker, Findings {
  readonly issues: Issue[] = [];
  errorCount = 0;
  warningCount = 0;
  comparisons = MAX_COMPARISONS;
  stoppable: Step | undefined;
  isStopped = false;

  constructor(
    readonly component: string | undefined,
    readonly providers: readonly Data[] | undefined,
  ) {}

  root(props: unknown): void {
    checkRoot(this, props, 'props');
  }

  layer(state: ObjectState, input: Data, source: Source): void {
    checksOf(state.plan);
    if (state.resolution.mode === 'strict' && state.plan.declaration.extras !== true && !needsGiven(state)) return;
    const notes = notesFor(state);
    notes.layer = { value: input, source, lower: notes.layer };
  }

  given(state: ObjectState, slot: Slot, value: unknown): void {
    const checks = slotChecksOf(slot);
    if (checks && !passesQuickly(checks, value)) notesFor(state).needsFullCheck = true;
  }

  undeclared(state: ObjectState, name: string, source: Source): void {
    const word = (where: string): string => messages.undeclared(where, name, state.plan.declaration, this);
    report(this, state, name, 'undeclared', word, source);
  }

  input(state: ObjectState): void {
    if (state.notes && needsGiven(state)) noteGiven(state);
    checkInput(this, state);
  }

  absent(state: ObjectState, slot: Slot): void {
    if (slot.option.required && !isFaulty(state, slot.name)) reportMissing(this, state, slot, 'resolver');
  }

  fits(slot: Slot, value: unknown): boolean {
    return fitsTypes(slot, value);
  }

  shape(state: ObjectState, slot: Slot, layer: Layer, kind: Declaration['prototype'], key?: string | number): void {
    checkShape(this, state, slot, layer, kind, key);
  }

  tooDeep(state: ObjectState, excess: Excess): void {
    report(this, state, undefined, 'too_deep', messages.excess[excess]);
  }

  value(state: ObjectState, slot: Slot, value: unknown, isGiven: boolean): void {
    const checks = slotChecksOf(slot);
    if (checks) checkValue(this, state, checks, value);
    if (slot.option.deprecation) checkDeprecation(this, state, slot, value, isGiven);
  }

  run(state: ObjectState, callback: Callback, options: Data, argument: unknown): unknown {
    if (state.resolution.mode === 'strict') return runStoppable(this, callback, options, argument);
    return callback(options as never, argument as never);
  }

  read(state: ObjectState, slot: Slot, isQuiet: boolean): void {
    if (!state.notes) return;
    if (!isQuiet) raisePendingDeprecation(this, state, slot);
    passFaultOn(this, state, slot.name);
  }

  blocks(state: ObjectState, slot: Slot): boolean {
    return isFaulty(state, slot.name) && state.resolution.mode === 'strict';
  }

  close(state: ObjectState): void {
    if (state.plan.declaration.rules) checkRules(this, state);
  }

  newResolver(): void {
    if (isFirstTime(this.component)) console.warn(titled(this.component, messages.NEW_RESOLVER));
  }

  deliver(declaration: Declaration, onIssue: unknown): void {
    const { issues, component } = this;
    for (const issue of issues) {
      if (typeof onIssue === 'function') onIssue(issue);
      else if (onIssue !== 'throw' || !isError(issue)) log(component, declaration, issue);
    }
    if (onIssue === 'throw' && this.errorCount) throw toError(component, issues.filter(isError));
  }
}
