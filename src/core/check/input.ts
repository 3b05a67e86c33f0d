// The checks that wait for no callback.
import { computedCallbackOf } from '../declare/declaration.js';
import * as messages from '../issues/messages.js';
import type { Slot } from '../resolve/plan.js';
import type { Layer, ObjectState } from '../resolve/state.js';
import { own, put, type Data } from '../shared/objects.js';
import { findingsOf, layerOf, report } from './findings.js';
import { checksOf, passesQuickly } from './planChecks.js';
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
  for (const { name, index, option } of state.plan.outputs) {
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

export function checkInput(state: ObjectState): void {
  const { plan, values, layer } = state;
  const { needed, immediate, validated } = checksOf(plan);
  if (plan.declaration.rules || state.outer?.notes) noteGiven(state);
  for (let index = 0; index < needed.length; index++) {
    const slot = needed[index]!;
    if (values[slot.index] === undefined) reportMissing(state, slot, layer.source);
  }
  if (plan.declaration.extras === true) checkTypos(state);
  if (!state.resolution.isStrict) checkMisplacedComputed(state, layer);
  for (let index = 0; index < immediate.length; index++) {
    const checks = immediate[index]!;
    const value = values[checks.slot.index];
    if (value !== undefined && value !== checks.trusted && !passesQuickly(checks, value))
      checkValue(state, checks, value);
  }
  if (validated.length) runValidators(state, validated);
}
