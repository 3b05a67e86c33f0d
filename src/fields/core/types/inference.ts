import type { InputOf, OptionsResolver, OutputOf } from '../../../core/index.js';
import type { Field, Flat, Kind, Traits, ValueOf, ValuesOf } from './field.js';
import type { NodeOf, NodesOf } from './nodes.js';
import type { Deciding } from './opened.js';
import type {
  Choice,
  ChoiceOptions,
  ChoiceProps,
  CommonOptions,
  DateOptions,
  FileOptions,
  IntegerOptions,
  NumberOptions,
  RepeatedOptions,
  RowOptions,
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
  kind: 'text' | 'integer' | 'number' | 'date';
  value: unknown;
  empty: unknown;
  disabled: boolean;
  options: object;
}>;

/** What each kind takes its values from: `choices`, `enum`, `field` or `fields`. */
export interface Sources {
  text: never;
  textarea: never;
  hidden: never;
  checkbox: never;
  integer: never;
  number: never;
  date: never;
  file: never;
  choice: Choices | (() => Choices | PromiseLike<Choices>);
  enum: object;
  repeated: InputField;
  group: Record<string, Field>;
  list: Field;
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
    : { kind: 'text'; value: string; empty: null; disabled: false; options: object };

type Members<R extends OptionsResolver, Source> =
  Setting<Source, R, 'fields', unknown> extends infer Fields extends Record<string, Field>
    ? Fields
    : Record<string, Field>;

type RowField<R extends OptionsResolver, Source> =
  Setting<Source, R, 'field', unknown> extends infer Row extends Field ? Row : Field;

/** The type of one choice, or of all that a field of another kind reads. */
type Single<K extends Kind, R extends OptionsResolver, Source> = {
  text: string;
  textarea: string;
  hidden: string;
  checkbox: boolean;
  integer: number;
  number: number;
  date: string;
  file: File;
  choice: ChoicesValue<Setting<Source, R, 'choices', unknown>>;
  enum: EnumValue<Setting<Source, R, 'enum', Record<string, unknown>>>;
  repeated: Inner<R, Source>['value'];
  group: ValuesOf<Members<R, Source>>;
  list: ValueOf<RowField<R, Source>>[];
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

type DefaultEmpty<K extends Kind, Multiple> = K extends 'checkbox'
  ? false
  : K extends 'list'
    ? never[]
    : Multiple extends true
      ? never[]
      : null;

// `never[]` fits any array, and is left out of a union that has one.
type Absorb<Empty, Value> = Empty extends readonly never[] ? (Empty extends Value ? never : Empty) : Empty;

/** An option as it was written for a repeated field's own `field`, or `never`. */
type InnerWritten<Source, Name extends string> = Source extends Field
  ? Name extends keyof Traits<Source>['options']
    ? Exclude<Traits<Source>['options'][Name], undefined>
    : never
  : never;

type Either<A, B> = A extends true ? true : B;

/** A repeated field's `required` or `disabled`: as written on either level, else as either type presets it. */
type SharedFlag<Outer, Written, Preset> = [Outer] extends [never]
  ? [Written] extends [never]
    ? Preset
    : Written
  : [Written] extends [never]
    ? Outer
    : Either<Outer, Written>;

type RequiredOf<K extends Kind, R extends OptionsResolver, Source, Required> = K extends 'group'
  ? true
  : K extends 'repeated'
    ? SharedFlag<
        Required,
        InnerWritten<Source, 'required'>,
        Setting<never, R, 'required', [Inner<R, Source>['empty']] extends [never] ? true : false>
      >
    : Setting<Required, R, 'required', false>;

type DisabledOf<K extends Kind, R extends OptionsResolver, Source, Disabled> = K extends 'repeated'
  ? SharedFlag<Disabled, InnerWritten<Source, 'disabled'>, Setting<never, R, 'disabled', Inner<R, Source>['disabled']>>
  : Setting<Disabled, R, 'disabled', false>;

type InnerEmpty<Empty> = [Empty] extends [never] ? null : Empty;

type EmptyOf<K extends Kind, R extends OptionsResolver, Source, Multiple, Required, Empty> = [
  RequiredOf<K, R, Source, Required>,
] extends [true]
  ? never
  : K extends 'repeated'
    ? Setting<Empty, R, 'emptyValue', InnerEmpty<Inner<R, Source>['empty']>>
    : Setting<Empty, R, 'emptyValue', DefaultEmpty<K, Setting<Multiple, R, 'multiple', false>>>;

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
type Written<Options, Withheld> = Options extends unknown
  ? {
      [
        Name in keyof Options as [Options[Name]] extends [undefined] ? never : Exclude<Name, Withheld>
      ]: Name extends 'validate' ? Exclude<Options[Name], Schema> : Options[Name];
    }
  : never;

/** Which attributes the control of a choice field has. */
type ChoiceControl<Multiple, Expanded> = Expanded extends true
  ? 'inputs'
  : Multiple extends true
    ? 'multiselect'
    : 'select';

type ControlOf<K extends Kind, R extends OptionsResolver, G extends Given> = K extends 'choice' | 'enum'
  ? ChoiceControl<Setting<G['multiple'], R, 'multiple', false>, Setting<G['expanded'], R, 'expanded', false>>
  : K;

/** All fields inside one, at any depth. Each level adds to those of the next, so no type has to call itself. */
type Inside<K extends Kind, R extends OptionsResolver, Source> = K extends 'group'
  ? NodesOf<Members<R, Source>>
  : K extends 'list'
    ? NodeOf<RowField<R, Source>, `${number}`>
    : K extends 'repeated'
      ? { path: 'first' | 'second'; control: Inner<R, Source>['kind']; options: never }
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
    disabled: DisabledOf<K, R, G['source'], G['disabled']>;
    options: Written<OptionsOf<K, R, G>, K extends 'group' | 'list' ? 'fields' | 'field' : never>;
    control: ControlOf<K, R, G>;
    inside: Inside<K, R, G['source']>;
  }>,
  G['result'],
] extends [infer Made, unknown]
  ? Made
  : never;

type Verdict = string | boolean | undefined | void;

/** A [Standard Schema](https://standardschema.dev). */
type Schema = { readonly '~standard': { readonly version: 1; readonly validate: (value: never) => unknown } };

type ValueOptions<Value, G extends Given> = {
  /** Sets the attribute, and makes an empty field an error. */
  required?: G['required'] | undefined;
  /** Sets the attribute. `parse` skips the field, and leaves it out of `values`. */
  disabled?: G['disabled'] | undefined;
  /** What an empty field gives: by default `null`, or `[]` with `multiple`. */
  emptyValue?: G['empty'] | undefined;
  /** A check of a field that is not empty: a function that returns a message or `false` to refuse it, or a Standard Schema. */
  validate?: ((value: NoInfer<Value>) => Verdict | PromiseLike<Verdict>) | Schema | undefined;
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

/** What a group or list may give a field inside it to show. */
type DefaultOf<F> = F extends Field
  ? 'defaultValue' extends keyof Traits<F>['options']
    ? Traits<F>['options']['defaultValue']
    : unknown
  : never;

type RecordOf<Fields> = Flat<{ -readonly [Key in keyof Fields]?: DefaultOf<Fields[Key]> }>;

type KindOptions<K extends Kind, R extends OptionsResolver, Value, G extends Given> = {
  text: TextOptions & Shown<string>;
  textarea: TextOptions & Shown<string>;
  hidden: TextOptions & Shown<string>;
  checkbox: Shown<boolean> & {
    /** The text that a ticked box sends. */
    value?: string | number | undefined;
  };
  integer: IntegerOptions & Shown<number>;
  number: NumberOptions & Shown<number>;
  date: DateOptions & Shown<string>;
  file: FileOptions & {
    /** Whether several files may be chosen, which gives an array. */
    multiple?: G['multiple'] | undefined;
  };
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
      /** The field of one line to ask for twice. */
      field?: G['source'] | undefined;
    };
  group: {
    /** The fields inside, by key. */
    fields?: G['source'] | undefined;
    /** What the fields inside show at first, over their own. */
    defaultValue?: NoInfer<RecordOf<Members<R, G['source']>>> | null | undefined;
  };
  list: RowOptions & {
    /** The field of each row. */
    field?: G['source'] | undefined;
    /** The rows that are shown at first. */
    defaultValue?: readonly NoInfer<DefaultOf<RowField<R, G['source']>>>[] | null | undefined;
  };
}[K];

type BuiltIn<K extends Kind, R extends OptionsResolver, G extends Given> = CommonOptions &
  ValueOptions<Read<K, R, G['source'], G['multiple']>, G> &
  KindOptions<K, R, Single<K, R, G['source']>, G>;

/** The resolver's own word on each option, but for those whose types depend on the call. */
type Declared<K extends Kind, Input> = Input extends unknown
  ? {
      [Name in keyof Input as Exclude<Name, 'name'>]: Name extends
        Deciding | 'second' | (K extends 'group' ? 'fields' : never)
        ? unknown
        : Input[Name];
    }
  : never;

/** What a type takes: the built-in options that its resolver still has, and those that a custom type adds. */
export type OptionsOf<K extends Kind, R extends OptionsResolver, G extends Given> = Pick<
  BuiltIn<K, R, G>,
  keyof InputOf<R> & keyof BuiltIn<K, R, G>
> &
  Declared<K, InputOf<R>>;

export type OptionsArgument<K extends Kind, R extends OptionsResolver, Options> =
  Record<never, never> extends Declared<K, InputOf<R>> ? [options?: Options] : [options: Options];
