import {
  describeResolver,
  type DescribedGroup,
  type DescribedOption,
  type OptionsResolver,
} from 'react-options-resolver';

/** An option with its group at hand. An alias takes what its option takes, unless a `map` stands between them. */
export interface Option extends DescribedOption {
  /** Absent too where nothing is known of the group's inside. */
  inside?: Group;
}

/** A recursive group leads back to itself. */
export interface Group extends Pick<DescribedGroup, 'prototype'> {
  options: Option[];
}

const MAX_UNFOLDED_GROUPS = 200;

export function describe(resolver: OptionsResolver): Option[] {
  const description = describeResolver(resolver);
  const known = Object.entries(description.groups).filter(([, { opaque }]) => !opaque);
  const groups = new Map<string | undefined, Group>(
    known.map(([key, { prototype }]) => [key, { prototype, options: [] }]),
  );

  function optionAt(
    options: readonly DescribedOption[],
    [name, ...keys]: readonly string[],
  ): DescribedOption | undefined {
    const option = options.find((one) => one.name === name);
    return keys.length === 0 ? option : optionAt(description.groups[option?.group ?? '']?.options ?? [], keys);
  }

  function link(siblings: readonly DescribedOption[]): Option[] {
    return siblings.map((option) => {
      const path = option.map || option.aliasOf === undefined ? undefined : (option.aliasPath ?? [option.aliasOf]);
      const { types, values, shape, group } = (path && optionAt(siblings, path)) ?? option;
      return { ...option, types, values, shape, inside: groups.get(group) };
    });
  }

  for (const [key, { options }] of known) groups.get(key)!.options = link(options);
  return link(description.options);
}

/** Visits a group's options. It gives `undefined` for a group inside itself, and once the walk has met too many. */
export type Unfold = <Result>(group: Group, visit: (options: readonly Option[]) => Result) => Result | undefined;

/** Starts a walk that writes groups out as a tree. */
export function createUnfold(): Unfold {
  const trail = new Set<Group>();
  let count = 0;
  return (group, visit) => {
    if (trail.has(group) || ++count > MAX_UNFOLDED_GROUPS) return undefined;
    trail.add(group);
    const result = visit(group.options);
    trail.delete(group);
    return result;
  };
}
