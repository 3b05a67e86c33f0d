import type { GroupInput, GroupOutput } from './group.js';
import type { AnyFunction, Defined, KeysOf, Primitive, Prop } from './helpers.js';
import type { Field, Find } from './state.js';
import type { Parse } from './typeNames.js';

/** The type that `Props` or a type argument gives an option, else `unknown`. */
export type Stated<Props, Option, Name> = [Name] extends [KeysOf<Props>]
  ? Prop<Props, Name>
  : Field<Option, 'stated', unknown>;

/** A default of `null` or `[]` says next to nothing about other values. */
type FromDefault<Value> = [Value] extends [null]
  ? unknown
  : [Value] extends [readonly never[]]
    ? readonly unknown[]
    : Value;

/** The default's array or function type, where it says more than the allowed type and leaves out no kind of item. */
type Refine<Allowed, Exact> = Allowed extends AnyFunction
  ? Either<Extract<Exact, AnyFunction>, Allowed>
  : Allowed extends readonly (infer Item)[]
    ? Either<MoreExactList<Exact, Item>, Allowed>
    : Allowed;

type MoreExactList<Exact, Item> = Exact extends readonly (infer ExactItem extends Item)[]
  ? [Item] extends [ExactItem]
    ? never
    : [LeftOut<Item, ExactItem>] extends [never]
      ? Exact
      : never
  : never;

type LeftOut<Item, ExactItem> = Item extends unknown
  ? [Extract<ExactItem, Item>] extends [never]
    ? Item
    : never
  : never;

type Either<First, Second> = [First] extends [never] ? Second : First;

/** What is known to pass the check of types, else `unknown`. A predicate's argument. */
export type Typed<Option, Type = Field<Option, 'stated', unknown>> = unknown extends Type
  ? [Field<Option, 'types'>] extends [never]
    ? unknown
    : Parse<Field<Option, 'types'>> extends infer Allowed
      ? [Extract<Field<Option, 'inferred'>, AnyFunction | readonly unknown[]>] extends [never]
        ? Allowed
        : Refine<Allowed, Field<Option, 'inferred'>>
      : never
  : Type;

/** The values that are also of the type. */
type Narrow<Values, Type> = [Values] extends [Type] ? Values : Common<Values, Type>;

type Common<Value, Type> = Value extends Type
  ? Value
  : Type extends Value
    ? Type
    : [Extract<Value | Type, Primitive>] extends [never]
      ? Value & Type
      : never;

/** An option's type before its allowed values narrow it. */
type Wide<Option> = [Field<Option, 'types'>, unknown] extends [never, Field<Option, 'stated', unknown>]
  ? FromDefault<Field<Option, 'inferred'>>
  : Typed<Option>;

type Inferred<Option> = Option extends { values: infer Values; predicate: infer HasPredicate }
  ? true extends HasPredicate
    ? Wide<Option> | Narrow<Values, Typed<Option>>
    : Narrow<Values, Typed<Option>>
  : Wide<Option>;

type Plain<Props, Option, Name> = [Name] extends [KeysOf<Props>]
  ? Prop<Props, Name>
  : [Option] extends [never]
    ? unknown
    : Inferred<Option>;

/** What may be given for an option. With `IsLayer`, a group may be partial. */
export type OptionInput<Props, Option, Name, IsLayer = false> = [Field<Option, 'group'>] extends [never]
  ? Plain<Props, Option, Name>
  : GroupInput<Option, Stated<Props, Option, Name>, IsLayer>;

/** What may be given under an option's name or an old one. */
export type NameInput<Props, State, Name, IsLayer = false, Option = Find<State, Name>> = [
  Field<Option, 'aliasOf'>,
] extends [never]
  ? OptionInput<Props, Option, Name, IsLayer>
  : unknown extends Either<Prop<Props, Name>, unknown>
    ? Either<Field<Option, 'input'>, NameInput<Props, State, Field<Option, 'aliasOf'>, IsLayer>>
    : Prop<Props, Name>;

/** An option's value after its checks, before its normalizers. */
export type Checked<Props, Option, Name> = [Field<Option, 'group'>] extends [never]
  ? Plain<Props, Option, Name>
  : GroupOutput<Option, Stated<Props, Option, Name>>;

/** An option's value in the result. */
export type OptionOutput<Props, Option, Name> = [Option] extends [never]
  ? Plain<Props, Option, Name>
  : Option extends { output: infer Output }
    ? Defined<Output>
    : [Option, Name] extends [{ default: true }, KeysOf<Props>]
      ? Defined<Checked<Props, Option, Name>>
      : Checked<Props, Option, Name>;
