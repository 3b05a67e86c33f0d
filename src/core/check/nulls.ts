// `nullIsAbsent`: a CMS, GraphQL and a model's strict mode all say "not given" with `null`.
import { isAlias } from '../declare/declaration.js';
import { pathOf } from '../issues/path.js';
import { pick, type Data } from '../shared/objects.js';
import type { ObjectState } from '../stages/state.js';
import { findingsOf } from './findings.js';
import { safely } from './namedTypes.js';
import { isListed, slotChecksOf } from './planChecks.js';
import { passesCallbacks } from './values.js';

function admitsNull(state: ObjectState, name: string): boolean {
  const { slots, declaration } = state.plan;
  const slot = slots!.byName.get(name);
  const option = slot?.option;
  if (option && isAlias(option)) return !option.map && !option.aliasKeys!.length && admitsNull(state, option.aliasOf!);
  const checks = slot && slotChecksOf(slot);
  const byType = declaration.propsType?.admits(state, name, null);
  const isOfType = checks?.matchesType?.(null) ?? (option?.values?.includes(null) || (byType ?? !option?.groups));
  // A predicate that throws at `null` does not admit it.
  return isOfType && (!checks || isListed(checks, null) || safely(() => passesCallbacks(option!, null))(null));
}

export function dropNulls(state: ObjectState): void {
  const input = state.layer.value as Data;
  const value = pick(input, (name) => {
    if (input[name] !== null || admitsNull(state, name)) return true;
    findingsOf(state).settings.onAbsent?.(pathOf(state, name));
  });
  state.layer = { ...state.layer, value };
}
