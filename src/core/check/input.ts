// The checks that wait for no callback.
import { computedCallbackOf, isAlias } from '../declare/declaration.js';
import * as messages from '../issues/messages.js';
import type { Slot } from '../resolve/plan.js';
import type { Layer, ObjectState } from '../resolve/state.js';
import { own, put, type Data } from '../shared/objects.js';
import { findingsOf, layerOf, notesFor, report, type Notes } from './findings.js';
import { checksOf, passesQuickly, type SlotChecks } from './planChecks.js';
import { noteGiven } from './rules.js';
import { checkTypos } from './typos.js';
import { checkValue, reportMissing } from './values.js';

/** Reports each `computed` that a theme or a context gives, where it takes effect. */
function checkMisplacedComputed(state: ObjectState, layer: Layer): void {
  const { value, source, lower } = layer;
  for (const name of source === 'props' || source === 'resolver' ? [] : Object.keys(value as Data)) {
    if (
      computedCallbackOf((value as Data)[name]) &&
      (state.plan.slots.get(name)?.merges || layerOf(state, name) === layer)
    ) {
      report(state, name, 'invalid_value', () => messages.MISPLACED_COMPUTED, source);
    }
  }
  if (lower) checkMisplacedComputed(state, lower);
}

function runValidators(state: ObjectState, validated: readonly Slot[]): void {
  const props = { ...state.result };
  for (const { name, index, option } of state.plan.slots.values()) {
    if (isAlias(option)) continue;
    let value = state.values[index];
    if (value === undefined) value = option.computed ? state.resolution.readOption(state, name, true) : option.fallback;
    else if (option.groups) value = (value as Layer).value;
    if (value !== undefined) put(props, name, value);
  }
  for (const { name, option } of validated) {
    const text = option.validator!(props, findingsOf(state).component ?? state.plan.declaration.name);
    const source = own(props, name) === undefined ? state.layer.source : undefined;
    if (text !== undefined) report(state, name, 'invalid_value', () => `: ${text}`, source);
  }
}

/** Most values pass here, so that `checkInput` need not look at each option. */
export function screenGiven(state: ObjectState, slot: Slot, value: unknown): void {
  const checks = slot.checks as SlotChecks | undefined;
  if (checks === undefined || !passesQuickly(checks, value)) notesFor(state).needsFullCheck = true;
}

export function checkInput(state: ObjectState): void {
  const { plan, values, layer } = state;
  const { needed, hasDoubtfulDefault, validated } = checksOf(plan);
  if (plan.declaration.rules || state.parent?.notes) noteGiven(state);
  for (let index = 0; index < needed.length; index++) {
    const slot = needed[index]!;
    if (values[slot.index] === undefined) reportMissing(state, slot, layer.source);
  }
  if (plan.declaration.extras === true) checkTypos(state);
  if (!state.resolution.isStrict) checkMisplacedComputed(state, layer);
  if (hasDoubtfulDefault || (state.notes as Notes | undefined)?.needsFullCheck) {
    for (const slot of plan.slots.values()) if (!slot.worksOnGiven) checkValue(state, slot, values[slot.index]);
  }
  if (validated.length) runValidators(state, validated);
}
