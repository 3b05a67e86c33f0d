// Rules, and the two inputs that they get beside `options`.
import type { Rule } from '../declare/declaration.js';
import { hasOwn, own, pick, put, type Data } from '../shared/objects.js';
import { layersOf } from '../stages/layers.js';
import type { Layer, ObjectState } from '../stages/state.js';
import { notesFor, report } from './findings.js';
import { passFaultOn, runCheck } from './stopping.js';

/** The input of a group that came in several layers is merged by key here, and by its own options in `noteGiven`. */
const flatten = ({ value, lower }: Layer): unknown =>
  lower ? { ...(flatten(lower) as Data), ...(value as Data) } : value;

/** Notes the input after aliases and layers, before results take its place: for its rules, or for those around it. */
export function noteGiven(state: ObjectState): void {
  const { place, plan, layer } = state;
  const outer = place && layersOf(place.parent.layer, place.name)?.lower && notesFor(place.parent).given;
  if (!outer && !plan.declaration.rules) return;
  const given = (notesFor(state).given = pick(state.values));
  for (const name of Object.keys(given)) {
    const option = plan.declaration.options.get(name);
    if (option?.groups && !option.merger) put(given, name, flatten(layersOf(layer, name)!));
  }
  if (!outer || place.parent.plan.declaration.options.get(place.name)!.merger) return;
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

export function checkRules(state: ObjectState, rules: readonly Rule[]): void {
  // As with `options`, a faulty option stops the rule.
  const stopping: ProxyHandler<Data> = {
    get(input, name: string) {
      passFaultOn(state, name);
      return own(input, name);
    },
  };
  const merged = notesFor(state).given!;
  const written = state.checker!.isStrict ? merged : callerInput(state);
  const given = new Proxy(merged, stopping);
  const props = new Proxy(
    pick(written, (name) => written[name] !== undefined && hasOwn(merged, name)),
    stopping,
  );
  for (const rule of rules) {
    const text = runCheck(state, undefined, (options) => rule(options, given, props));
    if (text) report(state, undefined, 'rule', () => `${state.place ? ': ' : ''}${text}`);
  }
}
