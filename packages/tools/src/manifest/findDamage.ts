import * as v from 'valibot';
import { manifestSchema, type Component, type OptionSet, type Shape } from './format.js';

function* brokenLinksIn(component: Component, root: string): Generator<string> {
  const { groups = {}, shapes = {} } = component;

  function* ofKeys(keys: (string | undefined)[], at: string): Generator<string> {
    if (keys.some((key) => key !== undefined && !Object.hasOwn(groups, key))) yield `${at} must name one of the groups`;
  }

  function* ofShape(shape: Shape | true | undefined, at: string): Generator<string> {
    if (typeof shape !== 'object') return;
    const { objects = [], lists = [], tuples = [], loose, ref } = shape;
    yield* ofKeys(objects, at);
    if (ref !== undefined && (!Object.hasOwn(shapes, ref) || shapes[ref]!.ref))
      yield `${at} must name one of the shapes`;
    for (const inner of [loose, ...lists, ...tuples.flatMap(({ items, rest }) => [...items, rest])])
      yield* ofShape(inner, at);
  }

  function* ofSet({ options, index, variants = [] }: OptionSet, path: string): Generator<string> {
    const byName = new Map(options.map((one) => [one.name, one]));
    for (const [position, one] of options.entries()) {
      const { name, aliasOf, group, shape } = one;
      const at = `${path}.options[${position}]`;
      if (byName.get(name) !== one) yield `${at} is not the only option named ${JSON.stringify(name)}`;
      yield* ofKeys([group], `${at}.group`);
      yield* ofShape(shape, `${at}.shape`);
      const isAliasSound = aliasOf === undefined || (byName.has(aliasOf) && byName.get(aliasOf)!.aliasOf === undefined);
      if (!isAliasSound) yield `${at}.aliasOf must name an option`;
    }
    yield* ofShape(index, `${path}.index`);
    yield* ofKeys(variants, `${path}.variants`);
  }

  yield* ofSet(component, root);
  for (const [key, group] of Object.entries(groups)) yield* ofSet(group, `${root}.groups.${key}`);
  for (const [key, shape] of Object.entries(shapes)) yield* ofShape(shape, `${root}.shapes.${key}`);
}

/** The first thing that keeps parsed JSON from being a manifest, if any. */
export function findDamage(json: unknown): string | undefined {
  const { success, output, issues } = v.safeParse(manifestSchema, json, { abortEarly: true });
  if (!success) return `${v.getDotPath(issues[0])?.replace(/\.(\d+)\b/g, '[$1]')} must be ${issues[0].message}`;
  return Object.entries(output.components).flatMap(([name, one]) => [...brokenLinksIn(one, `components.${name}`)])[0];
}
