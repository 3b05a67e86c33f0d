// The short way through a re-render: most bring equal props, or a new handler that no callback reads.
import { bitOf, type Memo } from '../core/resolve/memo.js';
import { isMergedByName } from '../core/shared/mergeByName.js';
import { hasOwn, isSame, pick, reuseStyle, RoomyObject, type Data } from '../core/shared/objects.js';
import type { Instance } from './instance.js';
import type { LayerSettings } from './propsState.js';

const isSameLayer = (a: unknown, b: unknown): boolean => a === b || (!!a && !!b && isSame(a as Data, b as Data));

export const isSameSettings = (a: LayerSettings | undefined, b: LayerSettings | undefined): boolean =>
  a?.name === b?.name && isSameLayer(a?.defaults, b?.defaults) && isSameLayer(a?.context, b?.context);

function flatten(props: Data): unknown[] {
  const flatProps: unknown[] = [];
  for (const name in props) flatProps.push(name, props[name]);
  return flatProps;
}

/** Whether a given prop goes into the result as it is, and has no effect on the rest. An alias is not in the result. */
function isPassThrough(memo: Memo, name: string): boolean {
  const slot = memo.plan.slots.get(name);
  return (
    !(slot ? slot.merges || slot.worksOnGiven : isMergedByName(name)) &&
    !(memo.watched & bitOf(slot)) &&
    hasOwn(memo.result, name)
  );
}

/**
 * Brings the instance up to date with no resolution, if the props equal the last ones or (unchecked) differ only in
 * props that pass through. Where it gives up, the instance's props and result still belong together.
 */
export function reuse(instance: Instance, props: Data): boolean {
  const { memo, result } = instance;
  const flatProps = (instance.flatProps ??= flatten(memo.input as Data));
  let index = 0;
  for (const name in props) {
    if (flatProps[index++] !== name) return false;
    const value = props[name];
    const old = flatProps[index++];
    if (Object.is(name === 'style' ? reuseStyle(old, value) : value, old)) continue;
    if (instance.report || value === undefined || old === undefined) return false;
    if (!hasOwn(props, name) || !isPassThrough(memo, name)) return false;
    if (instance.result === result) instance.result = memo.result = pick(result, undefined, new RoomyObject());
    instance.result[name] = flatProps[index - 1] = value;
  }
  return index === flatProps.length;
}
