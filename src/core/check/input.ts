// The checks that wait for no callback.
import { computedCallbackOf } from '../declare/declaration.js';
import * as messages from '../issues/messages.js';
import type { Slot } from '../resolve/plan.js';
import type { Layer, ObjectState } from '../resolve/state.js';
import type { Data } from '../shared/objects.js';
import { layerOf, notesFor, report, type Notes } from './findings.js';
import { checksOf, passesQuickly, slotChecksOf } from './planChecks.js';
import { noteGiven } from './rules.js';
import { checkTypos } from './typos.js';
import { runValidators } from './validators.js';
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

/** Most values pass here, so that `checkInput` need not look at each option. */
export function screenGiven(state: ObjectState, slot: Slot, value: unknown): void {
  if (slot.checks === undefined) checksOf(state.plan);
  if (!passesQuickly(slotChecksOf(slot), value)) notesFor(state).needsFullCheck = true;
}

function checkEachValue(state: ObjectState): void {
  for (const slot of state.plan.slots.values())
    if (!slot.worksOnGiven) checkValue(state, slot, state.values[slot.index]);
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
  if (hasDoubtfulDefault || (state.notes as Notes | undefined)?.needsFullCheck) checkEachValue(state);
  if (validated.length) runValidators(state, validated);
}
