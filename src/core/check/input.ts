// The checks that wait for no callback.
import { computedCallbackOf } from '../declare/declaration.js';
import { addIssue } from '../issues/addIssue.js';
import * as messages from '../issues/messages.js';
import type { Slot } from '../resolve/plan.js';
import type { ObjectState, Source } from '../resolve/state.js';
import { isObject, isPlain, markOf, own, put, type Data } from '../shared/objects.js';
import { notesIn, report, sourceOf, type Findings } from './findings.js';
import { isIterable, isThenable } from './namedTypes.js';
import { checksOf } from './planChecks.js';
import { checkTypos } from './typos.js';
import { checkValue } from './values.js';

/** Whether an object keeps its contents where keys do not reach them, as a Promise, a Map or a Response does. */
function hidesContents(value: Data): boolean {
  try {
    const isBuiltIn = isIterable(value) || markOf(value, Symbol.toStringTag) || value instanceof Date;
    return isThenable(value) || (!Object.keys(value).length && !!isBuiltIn);
  } catch {
    return true;
  }
}

/** Reports a whole input that is no object of options. Returns whether it is one. */
export function checkRoot(findings: Findings, input: unknown, source?: Source): boolean {
  if (isPlain(input) || (isObject(input) && !hidesContents(input))) return true;
  const word = (where: string): string =>
    isObject(input) ? messages.noFields(where, input, isThenable(input)) : messages.wrongType(where, input, ['object']);
  addIssue(findings, { code: 'invalid_type', path: () => [], word, source });
  return false;
}

export function reportMissing(findings: Findings, state: ObjectState, { name, option }: Slot, source: Source): void {
  report(findings, state, name, 'missing', (where) => messages.missing(where, option), source);
}

/** Reports each `computed` that a theme or a context gives, where it takes effect. */
function checkMisplacedComputed(findings: Findings, state: ObjectState): void {
  for (let layer = notesIn(state)?.layer; layer; layer = layer.lower) {
    const { value, source } = layer;
    if (source === 'props' || source === 'resolver') continue;
    for (const name of Object.keys(value as Data)) {
      if (!computedCallbackOf((value as Data)[name])) continue;
      const slot = state.plan.slots.get(name);
      const taken = slot ? state.values[slot.index] : own(state.result, name);
      if (slot?.merges || (taken === (value as Data)[name] && sourceOf(state, name) === source)) {
        report(findings, state, name, 'invalid_value', messages.misplacedComputed, source);
      }
    }
  }
}

function runValidators(findings: Findings, state: ObjectState, validated: readonly Slot[]): void {
  const props = { ...state.result };
  for (const { name, index, option } of state.plan.outputs) {
    let value = state.values[index];
    if (value === undefined) value = option.computed ? state.resolution.readOption(state, name, true) : option.fallback;
    if (value !== undefined) put(props, name, value);
  }
  for (const { name, option } of validated) {
    const text = option.validator!(props, findings.component ?? state.plan.declaration.name);
    if (text === undefined) continue;
    const source = sourceOf(state, name) ?? (own(props, name) === undefined ? state.layer.source : 'resolver');
    report(findings, state, name, 'invalid_value', (where) => messages.refusedByValidator(where, text), source);
  }
}

export function checkInput(findings: Findings, state: ObjectState): void {
  const { plan, values } = state;
  const { needed, immediate, hasDoubtfulDefault, validated } = checksOf(plan);
  for (let index = 0; index < needed.length; index++) {
    const slot = needed[index]!;
    if (values[slot.index] === undefined) reportMissing(findings, state, slot, state.layer.source);
  }
  if (plan.declaration.extras === true) checkTypos(findings, state);
  if (state.resolution.mode === 'props') checkMisplacedComputed(findings, state);
  if (hasDoubtfulDefault || notesIn(state)?.needsFullCheck) {
    for (const checks of immediate) {
      const value = values[checks.slot.index];
      if (value !== undefined) checkValue(findings, state, checks, value);
    }
  }
  if (validated.length) runValidators(findings, state, validated);
}
