// Which undeclared names pass, and the stage that takes out those that must not reach the result.
import { optionsOf, type Declaration, type Names } from '../declare/declaration.js';
import { toList } from '../shared/objects.js';
import type { ObjectState } from './state.js';

/** Whether the name is one that any component takes with no declaration. */
export const isAlwaysAllowed = (state: ObjectState, name: string): boolean =>
  !state.checker?.isStrict && !state.place && /^(children$|ref$|data-|aria-)/.test(name);

/** Whether an undeclared name passes as an extra. Rest props are for JSX: data from outside gets only its type's names. */
export function passes(state: ObjectState, name: string): boolean {
  const { removed, extras, propsType } = state.plan.declaration;
  if (removed?.has(name)) return false;
  if (typeof extras === 'function' ? extras(name) : extras === true) return true;
  return state.checker?.isStrict ? !!propsType?.has(name) : extras === 'rest' || isAlwaysAllowed(state, name);
}

function drop(state: ObjectState): void {
  const { options, removed, ignoreUndefined } = state.plan.declaration;
  for (const name of Object.keys(state.values)) {
    if (options.has(name) || (ignoreUndefined ? passes(state, name) : !removed?.has(name))) continue;
    if (!ignoreUndefined) state.checker?.undeclared(state, name);
    delete state.values[name];
  }
}

export function setIgnoreUndefined(declaration: Declaration, ignore: boolean = true): Declaration {
  declaration.ignoreUndefined = ignore;
  declaration.stages.drop = drop;
  return declaration;
}

export function remove(declaration: Declaration, names: Names): Declaration {
  const named = new Set(toList(names));
  for (const { name, aliasOf } of optionsOf(declaration)) if (named.has(aliasOf!)) named.add(name);
  for (const name of named) {
    declaration.options.delete(name);
    (declaration.removed ??= new Map()).set(name, declaration.ancestors?.length ?? 0);
  }
  declaration.stages.drop = drop;
  return declaration;
}

export function clear(declaration: Declaration): Declaration {
  declaration.rules = declaration.extras = declaration.propsType = undefined;
  return remove(declaration, [...declaration.options.keys()]);
}
