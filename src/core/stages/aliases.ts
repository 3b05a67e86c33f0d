// The stage that makes an old name count as a new one.
import { declare, isAlias, optionsOf, type Declaration, type Names, type Option } from '../declare/declaration.js';
import { mergeByKey } from '../mergers/mergeByKey.js';
import { isPlain, own, pick, put, toList, type Data } from '../shared/objects.js';
import { remember } from './calls.js';
import { drop } from './drop.js';
import type { Layer, ObjectState } from './state.js';

/** Lays what was `taken` under the new name over an alias's value, so many levels deep. */
const fillIn = (value: unknown, taken: unknown, levels: number): unknown =>
  levels || taken === undefined ? mergeByKey(value, taken, (_, low, high) => fillIn(low, high, levels - 1)) : taken;

function move(state: ObjectState, { name, map, aliasKeys }: Option, value: unknown, taken: unknown): unknown {
  if (map) value = remember(state, name, map, value);
  if (value === undefined) return taken;
  const placed = aliasKeys!.reduceRight((inner, key) => ({ [key]: inner }), value);
  return fillIn(placed, taken, aliasKeys!.length || 1);
}

function rename(state: ObjectState, { value: given, source, lower }: Layer): Layer {
  const { plan } = state;
  lower &&= rename(state, lower);
  let input = given as Data;
  for (const alias of (plan.aliases ??= optionsOf(plan.declaration).filter(isAlias))) {
    const value = own(given as Data, alias.name);
    if (value === undefined) continue;
    const target = alias.aliasOf!;
    const taken = own(input, target);
    // The new name wins. But an alias that leads into a group gives only a part of it.
    const isPart = alias.aliasKeys!.length || (alias.map && plan.declaration.options.get(target)!.groups);
    if (taken !== undefined && !(isPart && isPlain(taken))) continue;
    if (input === given) input = pick(input);
    put(input, target, move(state, alias, value, taken));
  }
  return { value: input, source, lower };
}

export function setAlias(declaration: Declaration, oldName: string, path: Names, map?: Option['map']): Declaration {
  const [aliasOf, ...aliasKeys] = toList(path);
  declare(declaration, aliasOf!);
  Object.assign(declare(declaration, oldName), { aliasOf, aliasKeys, map });
  Object.assign(declaration.stages, { rename, drop });
  return declaration;
}
