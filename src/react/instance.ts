// What a mounted component keeps, and the short way through its re-renders.
import { isMergedByName } from '../core/shared/mergeByName.js';
import { hasOwn, type Data } from '../core/shared/objects.js';
import type { Memo, Plan } from '../core/stages/state.js';
import type { Scope } from './provider/scope.js';
import type { LayerSettings } from './resolveProps.js';

/** A component instance's last resolution, with all that went into it. */
export interface Instance extends Memo {
  readonly resolver: object;
  readonly settings: LayerSettings | undefined;
  readonly scope: Scope | undefined;
  /** The props' names and values in turn. */
  readonly props: unknown[];
  /** Absent if the result was checked, as each new value must be. */
  plan: Plan | undefined;
}

export function flatten(props: Data): unknown[] {
  const list: unknown[] = [];
  for (const name in props) list.push(name, props[name]);
  return list;
}

/** Whether a prop's new value goes into the result as it is, and has no effect on the rest. */
const passesThrough = ({ plan, result }: Instance, name: string): unknown =>
  plan &&
  !(plan.stages.nest || plan.watched?.has(name) || isMergedByName(name) || hasOwn(result, '__proto__')) &&
  hasOwn(result, name);

/**
 * Brings an instance up to date with no resolution, if the props equal the last ones, or differ only in such as a new
 * handler. Where it gives up, the instance's props and result still belong together.
 */
export function patch(instance: Instance, props: Data): boolean {
  const { props: list, result } = instance;
  let index = 0;
  for (const name in props) {
    if (list[index++] !== name) return false;
    const old = list[index++];
    const value = props[name];
    if (Object.is(old, value)) continue;
    if (old === undefined || value === undefined || !hasOwn(props, name) || !passesThrough(instance, name))
      return false;
    // Over many shapes, V8 copies far faster so than by spreading.
    if (instance.result === result) instance.result = Object.assign({}, result);
    instance.result[name] = list[index - 1] = value;
  }
  return index === list.length;
}
