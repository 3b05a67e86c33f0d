/**
 * What a props type admits, where types, values and a group cannot say it: the union of these alternatives.
 *
 * @example
 * const width: DescribedShape = { text: '"auto" | number', types: ['number'], values: ['auto'] };
 */
export interface DescribedShape {
  /** The whole, much as TypeScript would write it. Its parts have none. */
  text?: string;
  types?: readonly string[];
  values?: readonly unknown[];
  /** Template literals, as regular expressions. */
  patterns?: readonly string[];
  /** For each kind of array, what its items may be. */
  lists?: readonly DescribedShape[];
  tuples?: readonly { items: readonly DescribedShape[]; min: number; rest?: DescribedShape }[];
  /** Keys of the resolver's `groups`. */
  objects?: readonly string[];
  /** What React takes too, but `validate` refuses, as it cannot be checked. `true` is any value. */
  loose?: DescribedShape | true;
  /** In place of the others: a key of the resolver's `shapes`. */
  ref?: string;
}

/**
 * What {@link describeResolver} tells of one option or alias.
 *
 * @example
 * const [size]: readonly DescribedOption[] = describeResolver(new OptionsResolver().setDefault('size', 'md')).options;
 */
export interface DescribedOption {
  name: string;
  /** Whether `setRequired` or the props type requires it. */
  required: boolean;
  /**
   * Whether an input is sure to be refused if it gives neither this name nor an alias of it: the option is required and
   * has no default, or its default fails its checks, or it is a plain group with such a member.
   */
  mustBeGiven: boolean;
  /** Whether its default is `computed`. */
  computed: boolean;
  /** The default, if it is static. */
  defaultValue?: unknown;
  /** The name of the resolver, or of the ancestor, that first declared it. */
  definedBy?: string;
  /** The name of the resolver that last set or cleared its default, if that is a descendant of `definedBy`. */
  overriddenBy?: string;
  /** The allowed types, as declared. */
  types?: readonly (string | (abstract new (...args: never[]) => unknown))[];
  /** The allowed values, as declared: predicates and schemas too. */
  values?: readonly unknown[];
  /** What its props type admits, where `types`, `values` and `group` cannot say it. */
  shape?: DescribedShape;
  /** Whether `fromPropTypes` gave it a validator, which sees all props and may also ask for an absent one. */
  validator: boolean;
  /** How many normalizers it has. */
  normalizers: number;
  /** Whether it has a merger. */
  merger: boolean;
  info?: string;
  /** `conditional`: a callback decides whether it applies, and gives its message. One from JSDoc has no release. */
  deprecated?: { packageName?: string; version?: string; message?: string; conditional: boolean };
  /** On an alias: the option that it stands for. */
  aliasOf?: string;
  /** On an alias that leads into that option: the whole path. */
  aliasPath?: readonly string[];
  /** On an alias: what turns its value into that option's. */
  map?: (value: unknown) => unknown;
  /** On a group: its key in the resolver's `groups`. */
  group?: string;
}

/** What a resolver and a group both have. */
export interface DescribedOptions {
  /** The resolver's name. A group has one if it was made from a named resolver. */
  name?: string;
  /** The names of the resolvers that it extends, oldest first. */
  ancestors: readonly string[];
  /** Its options and aliases, in order of declaration. Of two aliases that are both given, the earlier one wins. */
  options: readonly DescribedOption[];
  /** Which undeclared names pass into the result. */
  extras: 'none' | 'filtered' | 'all';
  /** With `'all'`: they are rest props, which pass in React, but not in `resolve` and `validate`. */
  restProps?: true;
  /** Whether an undeclared name that does not pass is dropped with no issue, as `setIgnoreUndefined` asks. */
  ignoresUndeclared: boolean;
  /** The names that were removed and not declared again. They never pass. */
  removed: readonly string[];
  /** How many rules it has. */
  rules: number;
  /** What its props type admits under the names that it does not list. */
  index?: DescribedShape;
  /** The names of its props type that only React's or the DOM's types declare. */
  foreign?: readonly string[];
  /** If its props type is a union: for each member, the key of a group with the options as they are there. */
  variants?: readonly string[];
}

/**
 * What {@link describeResolver} tells of a group.
 *
 * @example
 * const table = new OptionsResolver().setOptions('columns', (column) => column.setPrototype('list'));
 * const columns: DescribedGroup | undefined = describeResolver(table).groups.columns;
 */
export interface DescribedGroup extends DescribedOptions {
  /** On a group whose entries are each resolved: its kind. */
  prototype?: 'list' | 'record' | true;
  /** Whether its callback read `parent`. It is described for the parent's defaults, and may differ for an input. */
  readsParent: boolean;
  /** Whether nothing is known of its inside: its callback throws without an input, or it is past the limits. */
  opaque: boolean;
  /** It is an object of the props type, which is checked but never filled in. */
  fromType?: true;
}

/**
 * What {@link describeResolver} gives.
 *
 * @example
 * const { name, options }: ResolverDescription = describeResolver(new OptionsResolver('Tag').setRequired('label'));
 */
export interface ResolverDescription extends DescribedOptions {
  /** Each distinct group at any depth, once. A key is made from the name of the first option that leads there. */
  groups: Readonly<Record<string, DescribedGroup>>;
  /** The shapes that hold themselves, if any. */
  shapes?: Readonly<Record<string, DescribedShape>>;
}
