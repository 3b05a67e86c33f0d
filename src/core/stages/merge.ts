// The first stage, and all that a flat resolver needs: props are laid over the lower layers and the static defaults.
import { optionsOf, type Declaration } from '../declare/declaration.js';
import { isMergedByName, mergeByName } from '../shared/mergeByName.js';
import { hasOwn, isSame, own, put, reuseStyle, type Data } from '../shared/objects.js';
import type { Checker, Layer, Memo, ObjectState, Place, Plan } from './state.js';

export const planOf = (declaration: Declaration): Plan =>
  (declaration.plan ??= {
    declaration,
    stages: declaration.stages,
    defaults: optionsOf(declaration)
      .filter((option) => option.fallback !== undefined && !option.computed)
      .map((option) => ({ name: option.name, value: option.fallback })),
    breadth: 1,
    slots: undefined,
    parent: undefined,
    checks: undefined,
  });

export const createState = (
  plan: Plan,
  layer: Layer,
  memo?: Memo,
  last?: Memo,
  checker?: Checker,
  place?: Place,
): ObjectState => ({
  plan,
  layer,
  values: {},
  memo,
  last,
  checker,
  place,
  turn: -1,
  call: undefined,
  count: 0,
  notes: undefined,
});

/** Writes a layer, and those below it, into the object's values. */
function applyLayer(state: ObjectState, { value: input, lower }: Layer): void {
  const { values, plan, checker } = state;
  if (lower) applyLayer(state, lower);
  for (const name in input as Data) {
    if (!hasOwn(input as Data, name)) continue;
    const value = (input as Data)[name];
    if (value === undefined) continue;
    // `createElement` copies props by assignment, which would make this key a prototype.
    if (name === '__proto__' && !checker?.isStrict && !plan.declaration.options.has(name)) continue;
    checker?.screen(state, name, value);
    if (lower && plan.stages.combine?.(state, name, value)) continue;
    put(values, name, lower && isMergedByName(name) ? mergeByName(name, own(values, name), value) : value);
  }
}

/** A default is never merged with what was given, so the defaults come last. */
export function applyDefaults({ values, plan }: ObjectState): void {
  for (const { name, value } of plan.defaults) if (!hasOwn(values, name)) put(values, name, value);
}

/** Takes one object through the stages that its declaration has. With a memo, a result that equals the last is the last. */
export function resolveObject(state: ObjectState): Data {
  const { values, checker, memo, last } = state;
  const { rename, drop, derive } = state.plan.stages;
  checker?.open(state);
  if (rename) state.layer = rename(state, state.layer);
  applyLayer(state, state.layer);
  drop?.(state);
  if (memo && values.style) values.style = memo.style = reuseStyle(last?.style, values.style);
  checker?.given(state);
  applyDefaults(state);
  derive?.(state);
  checker?.close(state);
  return memo ? (memo.result = last && isSame(last.result, values) ? last.result : values) : values;
}
