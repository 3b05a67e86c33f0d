// The stage that makes an old name count as a new one.
import { declare, isAlias, optionsOf, type Declaration, type Names, type Option } from '../declare/declaration.js';
import { isPlain, own, pick, put, toList, type Data } from '../shared/objects.js';
import { remember } from './calls.js';
import type { Layer, ObjectState } from './state.js';

/** Lays what is already `taken` over a value at its path. With no path, the value is a part of a group, and adds its keys. */
function fillIn(taken: unknown, value: unknown, [key, ...keys]: readonly string[]): unknown {
  if (taken !== undefined && !isPlain(taken)) return taken;
  if (key === undefined)
    return taken ? pick(taken, (name) => taken[name] !== undefined, isPlain(value) ? pick(value) : {}) : value;
  const inner = taken && own(taken, key);
  return { ...taken, [key]: inner === undefined || keys.length ? fillIn(inner, value, keys) : inner };
}

function rename(state: ObjectState, { value: written, source, lower }: Layer): Layer {
  const { plan } = state;
  lower &&= rename(state, lower);
  let input = written as Data;
  for (const { name, aliasOf, aliasKeys, map } of (plan.aliases ??= optionsOf(plan.declaration).filter(isAlias))) {
    let value = own(input, name);
    if (value === undefined) continue;
    if (input === written) input = pick(input);
    put(input, name, undefined);
    const taken = own(input, aliasOf!);
    const isPart = map && plan.declaration.options.get(aliasOf!)!.groups;
    if (taken !== undefined && !isPart && !aliasKeys!.length) continue;
    if (map) value = remember(state, name, map, value);
    if (value !== undefined) put(input, aliasOf!, fillIn(taken, value, aliasKeys!));
  }
  return { value: input, source, lower, written };
}

export function setAlias(declaration: Declaration, oldName: string, path: Names, map?: Option['map']): Declaration {
  const [aliasOf, ...aliasKeys] = toList(path);
  declare(declaration, aliasOf!);
  Object.assign(declare(declaration, oldName), { aliasOf, aliasKeys, map });
  declaration.stages.rename = rename;
  return declaration;
}
