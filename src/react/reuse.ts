// The short way through a re-render: most bring equal props, or a new handler that no callback reads.
import { bitOf, type Memo } from '../core/resolve/memo.js';
import { isMergedByName } from '../core/shared/mergeByName.js';
import { hasOwn, isObject, isSame, isSameStyle, type Data } from '../core/shared/objects.js';
import type { Edition } from './edition.js';
import type { Instance } from './instance.js';
import { pickDeclared, type LayerSettings } from './propsState.js';

function flatten(props: Data): unknown[] {
  const flatProps: unknown[] = [];
  for (const name in props) flatProps.push(name, props[name]);
  return flatProps;
}

/** Whether a given prop goes into the result as it is, and has no effect on the rest. */
function isPassThrough({ plan, watched }: Memo, name: string): boolean {
  const slot = plan.slots.get(name);
  return !(slot ? slot.merges || slot.worksOnGiven : isMergedByName(name)) && !(watched & bitOf(slot));
}

/** The result for new props, if they equal the last ones or (unchecked) differ only in props that pass through. */
function patch({ memo, issues }: Instance, props: Data, flatProps: unknown[]): Data | undefined {
  const last = memo.result;
  let result = last;
  let index = 0;
  for (const name in props) {
    if (flatProps[index] !== name) return;
    const value = props[name];
    const old = flatProps[index + 1];
    index += 2;
    if (Object.is(value, old) || (name === 'style' && isSameStyle(value, old))) continue;
    if (issues || value === undefined || old === undefined) return;
    // An alias, like a dropped name, is not in the result.
    if (!hasOwn(props, name) || !hasOwn(last, name) || !isPassThrough(memo, name)) return;
    if (result === last) result = { ...last };
    result[name] = flatProps[index - 1] = value;
  }
  return index === flatProps.length ? result : undefined;
}

const isSameLayer = (a: unknown, b: unknown): boolean => a === b || (isObject(a) && isObject(b) && isSame(a, b));

const hasSameSettings = (edition: Edition, instance: Instance, settings: LayerSettings | undefined): boolean =>
  instance.name === settings?.name &&
  isSameLayer(instance.defaults, settings?.defaults) &&
  isSameLayer(instance.context, pickDeclared(edition, instance.memo.plan.declaration, settings?.context));

/** Brings the instance up to date with no resolution, if it can. */
export function reuse(edition: Edition, instance: Instance, props: Data, settings: LayerSettings | undefined): boolean {
  if (!hasSameSettings(edition, instance, settings)) return false;
  if (instance.props === props) return true;
  const result = patch(instance, props, (instance.flatProps ??= flatten(instance.props)));
  if (!result) {
    instance.flatProps = undefined;
    return false;
  }
  instance.props = props;
  instance.memo.result = result;
  return true;
}
