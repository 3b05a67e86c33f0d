// The checks that only props need, as they come in layers and under providers. `resolve` and `validate` lack them.
import { isComputed } from '../declare/declaration.js';
import * as messages from '../issues/messages.js';
import { isMergedByName } from '../shared/mergeByName.js';
import { concat, hasOwn, own, pick, put, toList, type Data } from '../shared/objects.js';
import { layersOf } from '../stages/layers.js';
import type { Layer, ObjectState } from '../stages/state.js';
import { findingsOf, layerOf, notesFor, report, type PropsChecks } from './findings.js';

/** Reports each `computed` that a theme or a context gives, where it takes effect. */
function checkMisplacedComputed(state: ObjectState, layer: Layer): void {
  const { value, source, lower } = layer;
  for (const name of source === 'props' || source === 'resolver' ? [] : Object.keys(value as Data)) {
    const option = state.plan.declaration.options.get(name);
    const isMerged = option && (option.merger || option.groups || isMergedByName(name));
    if (isComputed((value as Data)[name]) && (isMerged || layerOf(state, name) === layer)) {
      report(state, name, 'invalid_value', () => messages.MISPLACED_COMPUTED, source);
    }
  }
  if (lower) checkMisplacedComputed(state, lower);
}

function flatten({ value, lower }: Layer): unknown {
  return lower ? { ...(flatten(lower) as Data), ...(value as Data) } : value;
}

/** For rules, a group that came in several layers is first merged by key, and later by its own options. */
function mergeGivenGroups(state: ObjectState): void {
  const { place, plan, layer } = state;
  const around = place && !place.parent.plan.declaration.options.get(place.name)!.merger && place.parent;
  const outer = around && layersOf(around.layer, place.name)?.lower && notesFor(around).given;
  if (!outer && !plan.declaration.rules) return;
  const given = (notesFor(state).given ??= pick(state.values));
  for (const name of Object.keys(given)) {
    const option = plan.declaration.options.get(name);
    if (option?.groups && !option.merger) put(given, name, flatten(layersOf(layer, name)!));
  }
  if (!outer) return;
  if (place.key === undefined) put(outer, place.name, given);
  else put(outer[place.name] as Data, place.key as string, given);
}

/** What the caller wrote for this object, after aliases. The layers cannot tell, as a merger makes one of two. */
function callerInput(state: ObjectState): Data {
  const { place, plan, layer } = state;
  if (!place) return layer.value as Data;
  let written = own(callerInput(place.parent), place.name);
  if (place.key !== undefined) written = own(Object(written), place.key as string);
  const alone: Layer = { value: Object(written), source: 'props', lower: undefined };
  return (plan.stages.rename?.(state, alone) ?? alone).value as Data;
}

export const layered: PropsChecks = {
  checkLayers(state) {
    checkMisplacedComputed(state, state.layer);
    mergeGivenGroups(state);
  },

  callerProps(state, given) {
    const written = callerInput(state);
    return pick(written, (name) => written[name] !== undefined && hasOwn(given, name));
  },

  isAllowed(state, name, value) {
    const { allow = [], component } = findingsOf(state).settings;
    const lineage = state.place ? [] : concat(state.plan.declaration.ancestors, [component]);
    return allow.some((one) =>
      lineage.some((key) => toList(own((own(one, key!) ?? {}) as Data, name)).includes(value)),
    );
  },
};
