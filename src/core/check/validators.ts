// The checks that `fromPropTypes` declares. As in React 18, each sees all props and defaults, before normalizers.
import { isAlias } from '../declare/declaration.js';
import type { Slot } from '../resolve/plan.js';
import type { Layer, ObjectState } from '../resolve/state.js';
import { own, pick, put, type Data } from '../shared/objects.js';
import { findingsOf, report } from './findings.js';

function propsOf(state: ObjectState): Data {
  const props = pick(state.result);
  // A computed default may resolve other options, whose results then replace what was given.
  const given = state.values.slice();
  for (const { name, index, option } of state.plan.slots.values()) {
    let value = given[index];
    if (value === undefined) value = option.computed ? state.resolution.readOption(state, name, true) : option.fallback;
    else if (option.groups) value = (value as Layer).value;
    if (value !== undefined && !isAlias(option)) put(props, name, value);
  }
  return props;
}

export function runValidators(state: ObjectState, validated: readonly Slot[]): void {
  const props = propsOf(state);
  for (const { name, option } of validated) {
    const text = option.validator!(props, findingsOf(state).component ?? state.plan.declaration.name);
    const source = own(props, name) === undefined ? state.layer.source : undefined;
    if (text !== undefined) report(state, name, 'invalid_value', () => `: ${text}`, source);
  }
}
