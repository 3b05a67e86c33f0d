// The stage that makes an old name count as a new one.
import { declare, isAlias, optionsOf, type Declaration, type Names, type Option } from '../declare/declaration.js';
import { isPlain, own, pick, put, toList, type Data } from '../shared/objects.js';
import { remember } from './calls.js';
import { watch } from './reading.js';
import type { Layer, ObjectState } from './state.js';

function rename(state: ObjectState, { value: written, source, lower }: Layer): Layer {
  const { plan } = state;
  lower &&= rename(state, lower);
  let input = written as Data;
  for (const alias of (plan.aliases ??= optionsOf(plan.declaration).filter(isAlias))) {
    const value = own(input, alias.name);
    if (value === undefined) continue;
    if (input === written) input = pick(input);
    put(input, alias.name, undefined);
    const taken = own(input, alias.aliasOf!);
    put(
      input,
      alias.aliasOf!,
      alias.carry ? alias.carry(state, alias, taken, value) : taken === undefined ? value : taken,
    );
  }
  return { value: input, source, lower, written };
}

/** `setAlias` for a new name with no path and no map, as the plugin can tell. It needs none of the code below. */
export function addAlias(declaration: Declaration, oldName: string, newName: string): Declaration {
  declare(declaration, newName);
  Object.assign(declare(declaration, oldName), { aliasOf: newName, aliasKeys: [], map: undefined });
  declaration.stages.rename = rename;
  return declaration;
}

/** Lays what is already `taken` over a value at its path. With no path, the value is a part of a group, and adds its keys. */
function fillIn(taken: unknown, value: unknown, [key, ...keys]: readonly string[]): unknown {
  if (taken !== undefined && !isPlain(taken)) return taken;
  if (key === undefined)
    return taken ? pick(taken, (name) => taken[name] !== undefined, isPlain(value) ? pick(value) : {}) : value;
  const inner = taken && own(taken, key);
  return { ...taken, [key]: inner === undefined || keys.length ? fillIn(inner, value, keys) : inner };
}

function carry(state: ObjectState, { name, aliasOf, aliasKeys, map }: Option, taken: unknown, value: unknown): unknown {
  watch(state, aliasOf!);
  const isPart = map && state.plan.declaration.options.get(aliasOf!)!.groups;
  if (taken !== undefined && !isPart && !aliasKeys!.length) return taken;
  if (map) value = remember(state, name, map, value);
  return value === undefined ? taken : fillIn(taken, value, aliasKeys!);
}

export function setAlias(declaration: Declaration, oldName: string, path: Names, map?: Option['map']): Declaration {
  const [newName, ...aliasKeys] = toList(path);
  Object.assign(declare(addAlias(declaration, oldName, newName!), oldName), { aliasKeys, map, carry });
  return declaration;
}
