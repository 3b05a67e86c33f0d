// `validate` takes what a resolver takes. A page is held to more, as its data ends up in elements: it gives no name
// that the resolver takes blindly, and chooses no tag.
import type { DescribedGroup, DescribedOption, Issue, ResolverDescription } from '../core/index.js';
import { isPlain, type Data } from '../core/shared/objects.js';

type Owner = ResolverDescription | DescribedGroup;
type Path = Issue['path'];

/** A prop that must not reach the component. With no `reason`, the resolver itself would drop it. */
export interface Doubt {
  path: Path;
  reason?: string;
}

const TAG = /\belementType\b/g;

const namesTag = ({ types, values, shape }: DescribedOption): boolean =>
  !values && !!(types ?? shape?.types)?.some((type) => typeof type === 'string' && type.search(TAG) >= 0);

function* markupIn(value: unknown, path: Path): Generator<Doubt> {
  for (const [key, part] of typeof value === 'object' && value ? Object.entries(value) : []) {
    if (key === 'dangerouslySetInnerHTML') yield { path: [...path, key], reason: 'is markup, which a page cannot give.' };
    else if (typeof part === 'object') yield* markupIn(part, [...path, Array.isArray(value) ? Number(key) : key]);
  }
}

function* doubtsIn({ groups }: ResolverDescription, root: Owner, props: Data): Generator<Doubt> {
  const queue: [Owner, unknown, Path][] = [[root, props, []]];
  for (const [{ options, extras, ignoresUndeclared, index }, object, around] of queue) {
    for (const [name, value] of isPlain(object) ? Object.entries(object) : []) {
      const path = [...around, name];
      const named = options.find((one) => one.name === name);
      let option = named?.aliasOf === undefined ? named : options.find((one) => one.name === named.aliasOf);
      for (const key of named?.aliasPath?.slice(1) ?? []) {
        option = groups[option?.group ?? '']?.options.find((one) => one.name === key);
      }

      if (!named && !index && (ignoresUndeclared || extras === 'all')) {
        yield ignoresUndeclared || value === null ? { path } : { path, reason: 'is not a declared option.' };
      } else if (option && namesTag(option) && [value].flat().some((one) => typeof one === 'string')) {
        yield { path, reason: 'names a tag, which a page may choose only from listed values.' };
      } else if (option?.group !== undefined && typeof value === 'object' && value) {
        const group = groups[option.group]!;
        if (!group.prototype) queue.push([group, value, path]);
        for (const [key, entry] of group.prototype ? Object.entries(value) : []) {
          queue.push([group, entry, [...path, Array.isArray(value) ? Number(key) : key]]);
        }
      }
    }
  }
}

/** The props that passed `validate`, but must not reach the component. */
export function findDoubts(description: ResolverDescription, props: Data): Doubt[] {
  const doubts = [...doubtsIn(description, description, props)];
  const dropped = new Set(doubts.map(({ path }) => path.length === 1 && path[0]));
  const kept = Object.fromEntries(Object.entries(props).filter(([name]) => !dropped.has(name)));
  return doubts.some(({ reason }) => reason) ? doubts : [...doubts, ...markupIn(kept, [])];
}

/** The description of the props that a page may give, for its schema. Children are no props there. */
export function vouchedPart(description: ResolverDescription): ResolverDescription {
  const noTags = <T>(types: readonly T[] | undefined): T[] | undefined =>
    types?.map((type) => (typeof type === 'string' ? (type.replace(TAG, 'function') as T) : type));
  const withoutTags = (option: DescribedOption): DescribedOption =>
    namesTag(option)
      ? { ...option, types: noTags(option.types), shape: option.shape && { ...option.shape, types: noTags(option.shape.types) } }
      : option;
  const close = <T extends Owner>(owner: T, isTop: boolean): T => ({
    ...owner,
    extras: owner.extras === 'all' ? 'none' : owner.extras,
    options: owner.options.filter(({ name, aliasOf = name }) => !isTop || aliasOf !== 'children').map(withoutTags),
  });
  const groups = Object.entries(description.groups).map(([key, group]) => [
    key,
    close(group, !!description.variants?.includes(key)),
  ]);
  return { ...close(description, true), groups: Object.fromEntries(groups) };
}
