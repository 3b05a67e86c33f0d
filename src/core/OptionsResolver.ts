import { FullResolver } from './resolver/FullResolver.js';
import type { Issue } from './issues/issue.js';
import type {
  AliasedMember,
  AliasMap,
  CheckedValue,
  DeprecationMessage,
  Given,
  GivenValue,
  MemberAt,
  Merger,
  NextNormalizer,
  Normalizer,
  View,
} from './types/callbacks.js';
import type { Default, DefaultBound, Defaults, PutDefault, PutDefaults } from './types/defaults.js';
import type { Empty } from './types/helpers.js';
import type { Input } from './types/input.js';
import type { DeclaredName, OldValue, RemovableName, Unused } from './types/names.js';
import type { OptionConfigurator } from './types/OptionConfigurator.js';
import type { Output } from './types/output.js';
import type { Interfaces } from './types/sides.js';
import type { SchemaProps } from './types/standardSchema.js';
import type {
  Clear,
  Declare,
  Find,
  NewName,
  OptionName,
  Put,
  Remove,
  Replace,
  Update,
  WithRestProps,
} from './types/state.js';
import type {
  AllowedTypes,
  AllowedValues,
  Group,
  GroupBound,
  PutGroup,
  PutTypes,
  PutValues,
  ValuesBound,
} from './types/steps.js';
import type { TypeSpec } from './types/typeNames.js';

type ValidateSettings = {
  /** Reads `null` as not given, at any depth, for an option that does not admit it. */
  nullIsAbsent?: boolean | undefined;
};

type ResolveSettings = ValidateSettings & {
  /** Gets each deprecation, in place of the console. */
  onDeprecation?: ((issue: Issue) => void) | undefined;
};

/* eslint-disable @typescript-eslint/ban-ts-comment -- whether these are errors depends on the compiler's version */

/**
 * A declaration of options: their defaults, types, allowed values, normalizers, groups and deprecations. Setters
 * change the resolver and return it. The types follow the chain of calls, so write one chain.
 *
 * As a type, bare `OptionsResolver` is any resolver, and `OptionsResolver<Props>` any that began with `Props`.
 * `State` is what the chain has told the compiler: leave it to be inferred.
 *
 * @example
 * const buttonOptions = new OptionsResolver('Button')
 *   .setRequired('label')
 *   .setAllowedTypes('label', 'string')
 *   .setDefault('size', 'md')
 *   .setAllowedValues('size', ['sm', 'md', 'lg']);
 *
 * buttonOptions.resolve({ label: 'Save' }); // { label: 'Save', size: 'md' }
 */
export interface OptionsResolver<
  /** @ts-ignore Not strictly covariant, but without `out` no chain fits a bare `OptionsResolver`. */
  out Props = unknown,
  /** @ts-ignore As for `Props`. */
  out State = unknown,
> {
  /** For the compiler only. Use `InputOf` and `OutputOf`. */
  readonly '~chain': { readonly props: Props; readonly state: State };

  /** Makes the resolver a [Standard Schema](https://standardschema.dev). It leaves warnings out. */
  readonly '~standard': SchemaProps<Input<Props, State>, Output<Props, State>, Issue>;

  /**
   * Declares an option with a default. A function is a plain value: wrap it in `computed` to have it called.
   * `undefined` leaves the option with no default.
   *
   * The option's type is the default's, widened. If it already has types or values, the default must fit them.
   *
   * @example
   * resolver.setDefault('size', 'md').setDefault('gap', computed((options) => (options.size === 'lg' ? 8 : 4)));
   */
  setDefault<Name extends NewName<Props>, Value extends DefaultBound<Props>>(
    name: Name,
    value: Default<Props, State, Name, Value>,
  ): OptionsResolver<Props, PutDefault<Props, State, Name, Value>>;

  /**
   * Calls `setDefault` for each key of an object.
   *
   * @example
   * resolver.setDefaults({ size: 'md', disabled: false });
   */
  setDefaults<Values extends object>(
    defaults: Defaults<Props, State, Values>,
  ): OptionsResolver<Props, PutDefaults<Props, State, Values>>;

  /**
   * Whether the option has a default, static or computed.
   *
   * @example
   * new OptionsResolver().setDefault('size', 'md').hasDefault('size'); // true
   */
  hasDefault(name: string): boolean;

  /**
   * Declares options that must have a value, from the input or a default. A type argument states their types.
   *
   * @example
   * resolver.setRequired(['id', 'label']).setRequired<{ onPress: () => void }>('onPress');
   */
  setRequired<Types extends object = Empty, Name extends NewName<Props> = keyof Types & NewName<Props>>(
    names: Name | readonly Name[],
  ): OptionsResolver<Props, Declare<State, Name, Types, { required: true }>>;

  /**
   * Whether the option is required, with a default or without.
   *
   * @example
   * new OptionsResolver().setRequired('label').isRequired('label'); // true
   */
  isRequired(name: string): boolean;

  /**
   * Whether the option is required and has no default.
   *
   * @example
   * new OptionsResolver().setRequired('label').setDefault('label', 'OK').isMissing('label'); // false
   */
  isMissing(name: string): boolean;

  /**
   * The names of the required options.
   *
   * @example
   * new OptionsResolver().setRequired('label').setDefined('icon').getRequiredOptions(); // ['label']
   */
  getRequiredOptions(): string[];

  /**
   * The names of the required options that have no default.
   *
   * @example
   * new OptionsResolver().setRequired(['id', 'label']).setDefault('label', 'OK').getMissingOptions(); // ['id']
   */
  getMissingOptions(): string[];

  /**
   * Declares optional options, which are absent from the result unless given. A type argument states their types.
   *
   * @example
   * resolver.setDefined(['className', 'style']).setDefined<{ onPress: () => void }>('onPress');
   */
  setDefined<Types extends object = Empty, Name extends NewName<Props> = keyof Types & NewName<Props>>(
    names: Name | readonly Name[],
  ): OptionsResolver<Props, Declare<State, Name, Types, Empty>>;

  /**
   * Whether an option or alias has this name.
   *
   * @example
   * new OptionsResolver().setDefault('size', 'md').isDefined('size'); // true
   */
  isDefined(name: string): boolean;

  /**
   * The names of all options and aliases, in order of declaration.
   *
   * @example
   * new OptionsResolver().setRequired('label').setDefined('icon').getDefinedOptions(); // ['label', 'icon']
   */
  getDefinedOptions(): string[];

  /**
   * Sets the types that a declared option may have; any may match, and `[]` lifts the check. A type is a class, a name
   * such as `'int'` or `'node'`, or an expression such as `'string|null'` or `'(string|int)[]'`.
   *
   * @example
   * resolver.setDefined(['tags', 'since']).setAllowedTypes('tags', 'string[]').setAllowedTypes('since', [Date, 'null']);
   */
  setAllowedTypes<Name extends OptionName<Props, State>, const Types extends TypeSpec | readonly TypeSpec[]>(
    name: Name,
    types: AllowedTypes<Props, State, Name, Types>,
  ): OptionsResolver<Props, PutTypes<Props, State, Name, Types>>;

  /**
   * Adds to the types that a declared option may have.
   *
   * @example
   * resolver.setDefined('width').setAllowedTypes('width', 'number').addAllowedTypes('width', 'string');
   */
  addAllowedTypes<Name extends OptionName<Props, State>, const Types extends TypeSpec | readonly TypeSpec[]>(
    name: Name,
    types: AllowedTypes<Props, State, Name, Types>,
  ): OptionsResolver<Props, PutTypes<Props, State, Name, Types, Find<State, Name>>>;

  /**
   * Sets the values that a declared option may have; any may match. Each is a value, a predicate or a Standard Schema,
   * which checks and never transforms. Literals, type guards and schemas narrow the option's type.
   *
   * @example
   * resolver.setDefault('size', 'md').setAllowedValues('size', ['sm', 'md', 'lg']);
   * resolver.setDefault('rows', 1).setAllowedTypes('rows', 'int').setAllowedValues('rows', (rows) => rows > 0);
   */
  setAllowedValues<Name extends OptionName<Props, State>, const Values extends ValuesBound<Props, State, Name>>(
    name: Name,
    values: AllowedValues<Props, State, Name, Values>,
  ): OptionsResolver<Props, PutValues<Props, State, Name, Values>>;

  /**
   * Adds to the values that a declared option may have.
   *
   * @example
   * const heroButtonOptions = buttonOptions.extend('HeroButton').addAllowedValues('size', 'xl');
   */
  addAllowedValues<Name extends OptionName<Props, State>, const Values extends ValuesBound<Props, State, Name>>(
    name: Name,
    values: AllowedValues<Props, State, Name, Values>,
  ): OptionsResolver<Props, PutValues<Props, State, Name, Values, Find<State, Name>>>;

  /**
   * Sets the function that turns a checked value into the result's, in place of earlier ones. It runs on defaults too,
   * never on an absent option. Returning `undefined` makes the option absent.
   *
   * @example
   * resolver.setDefault('gap', 4).setNormalizer('gap', (options, gap) => `${gap}px`);
   */
  setNormalizer<Name extends OptionName<Props, State>, Result>(
    name: Name,
    normalizer: Normalizer<Props, State, Name, Result>,
  ): OptionsResolver<Props, Update<Props, State, Name, { output: Result }>>;

  /**
   * Adds a normalizer that runs after the option's others.
   *
   * @example
   * buttonOptions.extend().addNormalizer('label', (options, label) => label.toUpperCase());
   */
  addNormalizer<Name extends OptionName<Props, State>, Result>(
    name: Name,
    normalizer: NextNormalizer<Props, State, Name, Result>,
    prepend?: false,
  ): OptionsResolver<Props, Update<Props, State, Name, { output: Result }>>;

  /**
   * Adds a normalizer that runs before the option's others, so it must keep the value's type.
   *
   * @example
   * buttonOptions.extend().addNormalizer('label', (options, label) => label.trim(), true);
   */
  addNormalizer<Name extends OptionName<Props, State>>(
    name: Name,
    normalizer: Normalizer<Props, State, Name, CheckedValue<Props, State, Name>>,
    prepend: boolean,
  ): this;

  /**
   * Declares a nested group, by a callback or from a copy of a resolver. Repeated calls add up. An absent group
   * resolves from its default, or from `{}`. Return the chain from the callback: it types the group.
   *
   * @example
   * resolver.setOptions('grid', (grid, parent) => grid.setDefaults({ rows: 1, gap: parent.dense ? 4 : 8 }));
   */
  setOptions<Name extends NewName<Props>, Source extends GroupBound<Props, State, Name>>(
    name: Name,
    source: Group<Props, State, Name, Source>,
  ): OptionsResolver<Props, PutGroup<State, Name, Source>>;

  /**
   * Whether the option is a group.
   *
   * @example
   * new OptionsResolver().setOptions('grid', (grid) => grid.setDefault('rows', 1)).isNested('grid'); // true
   */
  isNested(name: string): boolean;

  /**
   * Inside `setOptions`: makes the group a collection, each entry of which this resolver resolves. `'list'` is an
   * array, `'record'` an object of entries, `true` either, and `false` a plain group again.
   *
   * @example
   * resolver.setOptions('columns', (column) => column.setPrototype('list').setRequired('key'));
   */
  setPrototype<Kind extends 'list' | 'record' | boolean>(
    kind: Kind,
  ): OptionsResolver<Props, Replace<State, { prototype: Kind }>>;

  /**
   * Whether this resolver resolves the entries of a collection.
   *
   * @example
   * new OptionsResolver().isPrototype(); // false
   */
  isPrototype(): boolean;

  /**
   * Deprecates a declared option or alias. The warning is raised when it is given, or read by a callback without
   * `peek`. `%name%` in the message is replaced, and a message of `''` means not deprecated.
   *
   * @example
   * resolver.setDefault('dense', false).setDeprecated('dense', 'acme-ui', '2.0', 'Use `size` in place of %name%.');
   */
  setDeprecated<Name extends DeclaredName<Props, State>>(
    name: Name,
    packageName: string,
    version: string,
    message?: DeprecationMessage<Props, State, Name>,
  ): this;

  /**
   * Whether the option or alias has a deprecation.
   *
   * @example
   * new OptionsResolver().setDefined('dense').setDeprecated('dense', 'acme-ui', '2.0').isDeprecated('dense'); // true
   */
  isDeprecated(name: string): boolean;

  /**
   * Describes a declared option or alias, for messages and for Storybook.
   *
   * @example
   * resolver.setDefault('size', 'md').setInfo('size', 'Sets the height and the padding.');
   */
  setInfo(name: DeclaredName<Props, State>, text: string): this;

  /**
   * The text that `setInfo` gave a declared option or alias.
   *
   * @example
   * new OptionsResolver().setDefined('icon').setInfo('icon', 'Stands first.').getInfo('icon'); // 'Stands first.'
   */
  getInfo(name: DeclaredName<Props, State>): string | undefined;

  /**
   * Drops undeclared input silently, in place of reporting it.
   *
   * @example
   * new OptionsResolver().setIgnoreUndefined().validate({ other: 1 }); // { ok: true, value: {}, issues: [] }
   */
  setIgnoreUndefined(ignore?: boolean): this;

  /**
   * Takes options away, with their aliases. A removed name never passes: not as an extra, and not in React.
   *
   * @example
   * const iconButtonOptions = buttonOptions.extend('IconButton').remove('label');
   */
  remove<Name extends RemovableName<Props, State>>(
    names: Name | readonly Name[],
  ): OptionsResolver<Props, Remove<Props, State, Name>>;

  /**
   * Removes all options and rules, and lets no more extras in.
   *
   * @example
   * buttonOptions.extend('Spacer').clear().setDefault('width', 8);
   */
  clear(): OptionsResolver<Props, Clear<Props, State>>;

  /**
   * Declares a new option, and starts a chain of setters for it. `end()` leads back to the resolver.
   *
   * @example
   * resolver.define('size').default('md').allowedValues('sm', 'md', 'lg').define('label').required().end();
   */
  define<Name extends NewName<Props>>(
    name: Unused<State, Name>,
  ): OptionConfigurator<Props, Put<State, Name, Empty>, Name>;

  /**
   * Returns an independent copy, and locks this resolver. A provider's defaults for this one reach the copy too.
   * A type argument swaps in a wider props type.
   *
   * @example
   * const iconButtonOptions = buttonOptions.extend('IconButton').setRequired('icon');
   */
  extend<MoreProps = Props>(name?: string): OptionsResolver<NoInfer<MoreProps>, State>;

  /**
   * Lets undeclared input pass into the result untouched: all of it, or the names that `filter` accepts. The type
   * argument types it; declared names win.
   *
   * @example
   * resolver.setDefault('size', 'md').allowExtraOptions<ComponentProps<'button'>>();
   */
  allowExtraOptions<Extras extends object = Record<string, unknown>>(
    filter?: (name: string) => boolean,
  ): OptionsResolver<Props, Replace<State, { extra: NoInfer<Extras> }>>;

  /**
   * Lets undeclared props pass in React, and leaves their types to the component: the hook and `resolveProps` then
   * return the caller's own props type, with the defaults present. `restOf` picks out the rest. `resolve` and `validate`
   * take only the names that `filter` accepts.
   *
   * @example
   * const badgeOptions = new OptionsResolver('Badge').setDefault('tone', 'calm').allowRestProps();
   * function Badge(props: ComponentProps<'span'> & { tone?: 'calm' | 'loud' }) {
   *   const resolved = useResolvedProps(badgeOptions, props);
   *   return <span {...restOf(badgeOptions, resolved)} data-tone={resolved.tone} />;
   * }
   */
  allowRestProps(filter?: (name: string) => boolean): OptionsResolver<Props, WithRestProps<State>>;

  /**
   * Makes input under an old name count as a declared option's. The new name wins if both are given. The old name is
   * never in the result, and can be deprecated.
   *
   * @example
   * resolver.setRequired('label').setAlias('text', 'label').setDeprecated('text', 'acme-ui', '2.0');
   */
  setAlias<OldName extends string, Name extends OptionName<Props, State>>(
    oldName: Unused<State, OldName, { aliasOf: string }>,
    newName: Name,
  ): OptionsResolver<Props, Update<Props, State, OldName, { aliasOf: Name; input: never }>>;

  /**
   * Makes input under an old name count as a declared option's, through `map`. Annotate its parameter: that is the
   * old name's type.
   *
   * @example
   * resolver.setDefault('size', 'md').setAlias('small', 'size', (small: boolean) => (small ? 'sm' : 'md'));
   */
  setAlias<OldName extends string, Name extends OptionName<Props, State>, From = OldValue<Props, OldName>>(
    oldName: Unused<State, OldName, { aliasOf: string }>,
    newName: Name,
    map: AliasMap<Props, State, Name, From>,
  ): OptionsResolver<Props, Update<Props, State, OldName, { aliasOf: Name; input: From }>>;

  /**
   * Makes input under an old name count as one member of a group, with or without a `map`.
   *
   * @example
   * resolver.setOptions('text', (text) => text.setDefault('sort', 'Sort')).setAlias('sortText', ['text', 'sort']);
   */
  setAlias<
    OldName extends string,
    Name extends OptionName<Props, State>,
    const Keys extends readonly [string, ...string[]],
    From = AliasedMember<Props, State, OldName, Name, Keys>,
  >(
    oldName: Unused<State, OldName, { aliasOf: string }>,
    path: readonly [Name, ...Keys],
    map?: (value: From) => MemberAt<GivenValue<Props, State, Name>, Keys> | undefined,
  ): OptionsResolver<Props, Update<Props, State, OldName, { aliasOf: Name; input: From }>>;

  /**
   * Adds a check across options, which runs last and returns a message if it fails. `given` is the input after
   * aliases and layers, with no defaults. `props` is the caller's own layer of it, without a theme's or a context's.
   *
   * @example
   * resolver.addRule((options, given) => (given.href && given.onClick ? 'Give `href` or `onClick`.' : undefined));
   */
  addRule(
    rule: (
      options: View<Props, State>,
      given: Given<Props, State>,
      props: Given<Props, State, true>,
    ) => string | undefined | void,
  ): this;

  /**
   * Sets how two layers' values for a declared option combine, such as a provider's and a prop.
   *
   * @example
   * resolver.setDefined<{ tags: string[] }>('tags').setMerger('tags', (lower, higher) => [...lower, ...higher]);
   */
  setMerger<Name extends OptionName<Props, State>>(name: Name, merger: Merger<Props, State, Name>): this;

  /**
   * Checks the input, in production too, and returns a new object with the resolved options.
   *
   * @throws {OptionsResolverError} With all of the input's errors in `issues`.
   * @example
   * new OptionsResolver().setDefault('size', 'md').resolve({}); // { size: 'md' }
   */
  resolve(
    ...args: Empty extends Input<Props, State>
      ? [input?: Input<Props, State> | Interfaces<Input<Props, State>>, settings?: ResolveSettings]
      : [input: Input<Props, State> | Interfaces<Input<Props, State>>, settings?: ResolveSettings]
  ): Output<Props, State>;

  /**
   * Checks and resolves any value. It logs nothing, and bad input never makes it throw.
   *
   * @example
   * const result = buttonOptions.validate(JSON.parse(text));
   * console.log(result.ok ? result.value.label : result.issues);
   */
  validate(
    input: unknown,
    settings?: ValidateSettings,
  ):
    | { readonly ok: true; readonly value: Output<Props, State>; readonly issues: readonly Issue[] }
    | { readonly ok: false; readonly issues: readonly Issue[] };
}

/* eslint-enable @typescript-eslint/ban-ts-comment */

/**
 * A declaration of options. With no type argument its types are inferred from the chain of calls; with one, the chain
 * is checked against that props type.
 *
 * @example
 * const inferred = new OptionsResolver('Badge').setDefault('tone', 'calm');
 * const checked = new OptionsResolver<{ tone?: 'calm' | 'loud' }>('Badge').setDefault('tone', 'calm');
 */
// The class is simply typed inside, and gets its exact types here.
export const OptionsResolver = FullResolver as unknown as {
  /**
   * Starts a declaration of options. With no type argument its types are inferred from the chain of calls; with one,
   * the chain is checked against that props type.
   *
   * @param name Shown in messages, and what a provider's `defaults` call this component.
   * @example
   * const badgeOptions = new OptionsResolver('Badge').setDefault('tone', 'calm');
   */
  new <Props = unknown>(name?: string): OptionsResolver<Props>;
  readonly prototype: OptionsResolver;
};
