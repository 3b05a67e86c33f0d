// Rules, and the two inputs that they get beside `options`.
import { isAlias } from '../declare/declaration.js';
import type { Layer, ObjectState } from '../resolve/state.js';
import { optionsOf } from '../resolve/views.js';
import { isReference, own, put, type Data } from '../shared/objects.js';
import { notesFor, notesIn, report, sourceOf, type Findings } from './findings.js';
import { passFaultOn, runStoppable } from './stopping.js';

/** Where the `given` of the object around wants this one's: its group came in several layers, and is merged here. */
export function placeInOuterGiven({ parent, group, key }: ObjectState): [holder: Data, key: string] | undefined {
  const given = parent && notesIn(parent)?.given;
  if (!given || !parent.groupLayers?.[group!.index]?.lower) return;
  return key === undefined ? [given, group!.name] : [given[group!.name] as Data, `${key}`];
}

const flatten = (layer: Layer | undefined): Data =>
  layer ? { ...flatten(layer.lower), ...(layer.value as Data) } : {};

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

/** Notes the input after aliases and layers, before results take its place. */
export function noteGiven(state: ObjectState): void {
  const notes = notesFor(state);
  const given = (notes.given = pickGiven(state, flatten(notes.layer), (name) => {
    const slot = state.plan.slots.get(name);
    if (!slot) return state.result[name];
    const groupLayer = state.groupLayers?.[slot.index];
    if (groupLayer?.lower) return flatten(groupLayer);
    // A static option that no layer gave holds its default.
    return sourceOf(state, name) && state.values[slot.index];
  }));
  const place = placeInOuterGiven(state);
  if (place) put(...place, given);
}

/** What the caller wrote for this object. A merger's result counts as its higher layer, but holds the lower one too. */
function callerInput(state: ObjectState): { input: unknown; isMerged: boolean } {
  const { parent, group, key } = state;
  const outer = parent && callerInput(parent);
  if (!outer || !(outer.isMerged || group!.option.merger)) {
    const { value, source } = notesIn(state)!.layer!;
    return { input: source === 'props' ? value : undefined, isMerged: false };
  }
  const inside = (holder: unknown, name: string): unknown =>
    isReference(holder) ? own(holder as Data, name) : undefined;
  const written = inside(outer.input, group!.name);
  return { input: key === undefined ? written : inside(written, `${key}`), isMerged: true };
}

function callerProps(state: ObjectState): Data {
  const input = Object(callerInput(state).input) as Data;
  return pickGiven(state, input, (name) => input[name]);
}

export function checkRules(findings: Findings, state: ObjectState): void {
  // As with `options`, a faulty option stops the rule.
  const stopping: ProxyHandler<Data> = {
    get(input, name: string) {
      passFaultOn(findings, state, name);
      return own(input, name);
    },
  };
  const given = new Proxy(notesIn(state)!.given!, stopping);
  const props = state.resolution.mode === 'strict' ? given : new Proxy(callerProps(state), stopping);
  for (const rule of state.plan.declaration.rules!) {
    const text = runStoppable(findings, () => rule(optionsOf(state), given, props));
    if (text) report(findings, state, undefined, 'rule', (where) => (state.group ? `${where}: ${text}` : `${text}`));
  }
}
