import type { InputOf, OptionsResolver, OutputOf } from '../../../core/index.js';
import type { Field, Kind } from './field.js';
import type { Deciding } from './opened.js';
import type {
  Choice,
  ChoiceOptions,
  ChoiceProps,
  CommonOptions,
  IntegerOptions,
  RepeatedOptions,
  TextOptions,
} from './options.js';

// Each type parameter of a call stands for one option, and is `never` where the call leaves that option out.

/** An option as given; else as a custom type presets it; else `Otherwise`. */
export type Setting<Given, R extends OptionsResolver, Name extends string, Otherwise> = [Given] extends [never]
  ? OutputOf<R> extends { [Key in Name]: infer Preset }
    ? unknown extends Preset
      ? Otherwise
      : Preset
    : Otherwise
  : Given;

type Choices = readonly (string | number | boolean | Choice)[];
type InputField = Field<{
  kind: 'text' | 'integer';
  value: unknown;
  empty: unknown;
  disabled: boolean;
  options: object;
}>;

/** What each kind takes its values from: `choices`, `enum` or `field`. */
export interface Sources {
  text: never;
  integer: never;
  choice: Choices | (() => Choices | PromiseLike<Choices>);
  enum: object;
  repeated: InputField;
}

type ItemValue<Item> = Item extends { value: infer Value } ? Value : Item;
type ListValue<List> = List extends readonly (infer Item)[] ? ItemValue<Item> : unknown;
type ChoicesValue<Source> = Source extends () => infer List ? ListValue<Awaited<List>> : ListValue<Source>;

// A numeric enum has an index signature, for its reverse mappings.
type EnumValue<Enum> = [keyof Enum] extends [never]
  ? unknown
  : keyof Enum extends number
    ? Enum[keyof Enum]
    : Enum[number extends keyof Enum ? Exclude<keyof Enum, number> : keyof Enum];

type Inner<R extends OptionsResolver, Source> =
  Setting<Source, R, 'field', unknown> extends Field<infer Traits>
    ? Traits
    : { value: string; empty: null; disabled: false };

/** The type of one choice, or of all that a field of another kind reads. */
type Single<K extends Kind, R extends OptionsResolver, Source> = {
  text: string;
  integer: number;
  choice: ChoicesValue<Setting<Source, R, 'choices', unknown>>;
  enum: EnumValue<Setting<Source, R, 'enum', Record<string, unknown>>>;
  repeated: Inner<R, Source>['value'];
}[K];

type Several<Value, Multiple> = Multiple extends true ? Value[] : Value;

/** What `validate` and `transform` get. */
export type Read<K extends Kind, R extends OptionsResolver, Source, Multiple> = Several<
  Single<K, R, Source>,
  Setting<Multiple, R, 'multiple', false>
>;

type Transformed<Value, R extends OptionsResolver, Result> = [Result] extends [never]
  ? Setting<never, R, 'transform', unknown> extends (value: never) => infer Preset
    ? Awaited<Preset>
    : Value
  : Awaited<Result>;

type DefaultEmpty<Multiple> = Multiple extends true ? never[] : null;

// `never[]` fits any array, and is left out of a union that has one.
type Absorb<Empty, Value> = Empty extends readonly never[] ? (Empty extends Value ? never : Empty) : Empty;

type EmptyOf<K extends Kind, R extends OptionsResolver, Source, Multiple, Required, Empty> = [
  Setting<Required, R, 'required', false>,
] extends [true]
  ? never
  : K extends 'repeated'
    ? [Inner<R, Source>['empty']] extends [never]
      ? never
      : Setting<Empty, R, 'emptyValue', Inner<R, Source>['empty']>
    : Setting<Empty, R, 'emptyValue', DefaultEmpty<Setting<Multiple, R, 'multiple', false>>>;

type Either<A, B> = A extends true ? true : B;

/** The options of a call that are inferred. */
export interface Given {
  source: unknown;
  multiple: unknown;
  expanded: unknown;
  required: unknown;
  disabled: unknown;
  empty: unknown;
  result: unknown;
}

/** Drops the inferred options that a call left out, or a component would infer from their `undefined`. */
type Written<Options> = Options extends unknown
  ? { [Name in keyof Options as [Options[Name]] extends [undefined] ? never : Name]: Options[Name] }
  : never;

/** The condition waits for a call's options, so that its context cannot infer them, and keeps this name out of hovers. */
export type FieldOf<K extends Kind, R extends OptionsResolver, G extends Given> = [
  Field<{
    kind: K;
    value: Transformed<Read<K, R, G['source'], G['multiple']>, R, G['result']>;
    empty: Absorb<
      EmptyOf<K, R, G['source'], G['multiple'], G['required'], G['empty']>,
      Transformed<Read<K, R, G['source'], G['multiple']>, R, G['result']>
    >;
    disabled: Either<
      Setting<G['disabled'], R, 'disabled', false>,
      K extends 'repeated' ? Inner<R, G['source']>['disabled'] : false
    >;
    options: Written<OptionsOf<K, R, G>>;
  }>,
  G['result'],
] extends [infer Made, unknown]
  ? Made
  : never;

type Verdict = string | undefined | void;

type ValueOptions<Value, G extends Given> = {
  /** Sets the attribute, and makes an empty field an error. */
  required?: G['required'] | undefined;
  /** Sets the attribute. `parse` skips the field, and leaves it out of `values`. */
  disabled?: G['disabled'] | undefined;
  /** What an empty field gives: by default `null`, or `[]` with `multiple`. */
  emptyValue?: G['empty'] | undefined;
  /** A check of your own, on a field that is not empty. Returns a message to refuse the value. */
  validate?: ((value: NoInfer<Value>) => Verdict | PromiseLike<Verdict>) | undefined;
  /** Turns a value that passed every check into the one that `parse` gives. */
  transform?: ((value: NoInfer<Value>) => G['result']) | undefined;
};

type Shown<Value> = {
  /** What the field shows at first: a value, or its submitted text. `parse` never reads it. */
  defaultValue?: NoInfer<Value> | string | null | undefined;
};

type ListOptions<Value, G extends Given> = ChoiceOptions &
  Shown<Value | readonly (Value | string)[]> & {
    /** Whether several may be chosen, which gives an array. */
    multiple?: G['multiple'] | undefined;
    /** Radios or checkboxes, in place of a `<select>`. */
    expanded?: G['expanded'] | undefined;
    /** Values to list first, in this order. */
    preferredChoices?: readonly NoInfer<Value>[] | undefined;
    /** The text to submit for a value. An object needs one. */
    choiceValue?: ((value: NoInfer<Value>) => string | number) | undefined;
    /** The text to show for a value, over its `label`. */
    choiceLabel?: ((value: NoInfer<Value>) => string | undefined) | undefined;
    /** The heading to list a value under, over its `group`. */
    groupBy?: ((value: NoInfer<Value>) => string | undefined) | undefined;
    /** Props for each option or input. `parse` does not read them. */
    choiceProps?: ChoiceProps | ((value: NoInfer<Value>) => ChoiceProps | undefined) | undefined;
  };

type KindOptions<K extends Kind, Value, G extends Given> = {
  text: TextOptions & Shown<string>;
  integer: IntegerOptions & Shown<number>;
  choice: ListOptions<Value, G> & {
    /** The choices, or a stable function that returns or promises them. */
    choices?: G['source'] | undefined;
  };
  enum: ListOptions<Value, G> & {
    /** A TypeScript enum or a constant object. Its keys are the labels. */
    enum?: G['source'] | undefined;
    choices?: undefined;
  };
  repeated: RepeatedOptions &
    Shown<number | readonly [first: string | number | null, second: string | number | null]> & {
      /** The text, password or integer field to ask for twice. */
      field?: G['source'] | undefined;
    };
}[K];

type BuiltIn<K extends Kind, R extends OptionsResolver, G extends Given> = CommonOptions &
  ValueOptions<Read<K, R, G['source'], G['multiple']>, G> &
  KindOptions<K, Single<K, R, G['source']>, G>;

/** The resolver's own word on each option, but for those whose types depend on the call. */
type Declared<Input> = Input extends unknown
  ? { [Name in keyof Input as Exclude<Name, 'name'>]: Name extends Deciding | 'second' ? unknown : Input[Name] }
  : never;

/** What a type takes: the built-in options that its resolver still has, and those that a custom type adds. */
export type OptionsOf<K extends Kind, R extends OptionsResolver, G extends Given> = Pick<
  BuiltIn<K, R, G>,
  keyof InputOf<R> & keyof BuiltIn<K, R, G>
> &
  Declared<InputOf<R>>;

export type OptionsArgument<R extends OptionsResolver, Options> =
  Record<never, never> extends Declared<InputOf<R>> ? [options?: Options] : [options: Options];
