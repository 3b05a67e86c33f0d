import type { OptionsResolver } from '../../core/index.js';
import type { Loader } from './choice/loader.js';
import type { Reading } from './reading.js';
import type { Kind } from './types/field.js';

/** Options by name, as written or as resolved. */
export type Options = Readonly<Record<string, unknown>>;

/** A field of one form, with all settled that does not depend on a submission. */
export interface Plan {
  /** Its component's props, before any submission. */
  readonly props: Options;
  /** Its resolved options. */
  readonly options: Options;
  /** The names that it is submitted under. */
  readonly entries: readonly string[];
  /** Whether one name may come several times. */
  readonly multiple?: boolean;
  /** Whether what was typed must never be sent back. */
  readonly secret?: boolean;
  /** An inner field's options, whose callbacks run first. */
  readonly inner?: Options;
  /** Reads the texts of all its entries, in order. Unless it is `multiple`, each has one: `''` if it is absent. */
  read(texts: readonly string[], load: (loader: Loader) => Promise<unknown>): Reading | Promise<Reading>;
}

/** What a built-in type does with its options, and passes on to the types that extend it. */
export interface Behavior<K extends Kind = Kind> {
  readonly kind: K;
  /** For a list: whether it is shown in the alphabetical order of its labels. */
  readonly sorted?: boolean;
  /** For a single input: the attributes that are particular to the type. */
  attributes?(options: Options): Options;
  /** `given` already holds the form's `defaults`, which are passed for the sake of inner fields. */
  plan(resolved: Options, given: Options, defaults: Options): Plan;
}

/** A type, seen from the inside. */
export interface Definition {
  readonly resolver: OptionsResolver<Record<string, unknown>>;
  readonly '~name': string;
  readonly '~behavior': Behavior;
}

/** A field, seen from the inside. */
export interface WrittenField {
  readonly type: Definition;
  readonly options: Options;
}

export function isType(value: unknown): value is Definition {
  return typeof value === 'function' && '~behavior' in value;
}

export function isField(value: unknown): value is WrittenField {
  return isType((value as Partial<WrittenField> | null | undefined)?.type);
}

/** Whether this is a text, password or integer field, or a custom one of those. */
export function isInputField(value: unknown): value is WrittenField {
  return isField(value) && value.type['~behavior'].attributes !== undefined;
}
