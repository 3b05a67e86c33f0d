// The checks that `fromPropTypes` declares. As in React 18, each sees all props and defaults, before normalizers.
import { findingsOf, report } from '../core/check/findings.js';
import { optionsOf } from '../core/declare/declaration.js';
import { hasOwn, pick, store } from '../core/shared/objects.js';
import { applyDefaults } from '../core/stages/merge.js';
import { readOption } from '../core/stages/reading.js';
import type { ObjectState } from '../core/stages/state.js';

export function runValidators(state: ObjectState): void {
  const { declaration } = state.plan;
  const options = optionsOf(declaration);
  applyDefaults(state);
  const props = pick(state.values);
  for (const { name, computed } of options) {
    if (computed && !hasOwn(props, name)) store(props, name, readOption(state, name, true));
  }
  for (const { name, validator } of options) {
    const text = validator?.(props, findingsOf(state).settings.component ?? declaration.name);
    const source = hasOwn(props, name) ? undefined : state.layer.source;
    if (text !== undefined) report(state, name, 'invalid_value', () => `: ${text}`, source);
  }
}
