// Rules, and the two inputs that they get beside `options`.
import { isAlias, type Rule } from '../declare/declaration.js';
import { applyAliases, createLayer } from '../resolve/layers.js';
import type { Layer, ObjectState } from '../resolve/state.js';
import { optionsOf } from '../resolve/views.js';
import { own, put, type Data } from '../shared/objects.js';
import { layerOf, notesFor, report } from './findings.js';
import { passFaultOn, runStoppable } from './stopping.js';

/** The input of a group that came in several layers is merged by key here, and by its own options in `noteGiven`. */
const flatten = ({ value, lower }: Layer): unknown =>
  lower ? { ...(flatten(lower) as Data), ...(value as Data) } : value;

/** The names of `input` that count, each with the value that `valueOf` finds. */
function pickGiven(state: ObjectState, input: Data, valueOf: (name: string) => unknown): Data {
  const picked: Data = {};
  for (const name of Object.keys(input)) {
    const slot = state.plan.slots.get(name);
    const isTaken = slot ? !isAlias(slot.option) : own(state.result, name) !== undefined;
    const value = isTaken ? valueOf(name) : undefined;
    if (value !== undefined) put(picked, name, value);
  }
  return picked;
}

/** What the layers gave a name, once merged. */
function mergedValue(state: ObjectState, name: string): unknown {
  const slot = state.plan.slots.get(name);
  if (!slot) return state.result[name];
  // A static option that no layer gave holds its default.
  const value = layerOf(state, name) && state.values[slot.index];
  return value && slot.option.groups ? flatten(value as Layer) : value;
}

/** Notes the input after aliases and layers, before results take its place: for its rules, or for those around it. */
export function noteGiven(state: ObjectState): void {
  const { parent, group, key } = state;
  const outerGiven = group && (parent!.values[group.index] as Layer | undefined)?.lower && notesFor(parent!).given;
  if (!outerGiven && !state.plan.declaration.rules) return;
  const given = pickGiven(state, flatten(state.layer) as Data, (name) => mergedValue(state, name));
  notesFor(state).given = given;
  if (!outerGiven) return;
  if (key === undefined) put(outerGiven, group.name, given);
  else put(outerGiven[group.name] as Data, key as string, given);
}

/** What the caller wrote for this object, after aliases. The layers cannot tell, as a merger makes one of two. */
function callerInput(state: ObjectState): Data {
  const { parent, group, key, layer } = state;
  if (!group) return layer.value as Data;
  let written = own(callerInput(parent!), group.name);
  if (key !== undefined) written = own(Object(written), key as string);
  return applyAliases(state, createLayer(Object(written), 'props')).value as Data;
}

function callerProps(state: ObjectState): Data {
  const input = callerInput(state);
  return pickGiven(state, input, (name) => input[name]);
}

function runRules(state: ObjectState, rules: readonly Rule[]): void {
  // As with `options`, a faulty option stops the rule.
  const stopping: ProxyHandler<Data> = {
    get(input, name: string) {
      passFaultOn(state, name);
      return own(input, name);
    },
  };
  const given = new Proxy(notesFor(state).given!, stopping);
  const props = state.resolution.isStrict ? given : new Proxy(callerProps(state), stopping);
  for (const rule of rules) {
    const text = runStoppable(state, () => rule(optionsOf(state), given, props));
    if (text) report(state, undefined, 'rule', () => `${state.group ? ': ' : ''}${text}`);
  }
}

// Apart from `runRules`, so that an object with no rules pays for no closure.
export function checkRules(state: ObjectState): void {
  const { rules } = state.plan.declaration;
  if (rules) runRules(state, rules);
}
