import type { OptionsResolver } from '../../../core/index.js';
import type { Kind } from '../types/field.js';
import type { ShownChoice } from '../types/resolvedField.js';
import type { BarePlan, Options } from './plan.js';

/** A field's choices as they are shown. */
export interface Offer {
  readonly choices: ShownChoice[];
  /** Why something that was written for a choice cannot be shown. */
  readonly problem: string | undefined;
}

/** Where a field stands in its form. */
export interface Place {
  /** Its path. In a list, that of row 0. */
  readonly path: string;
  /** Inside a group or list: the key that its label is made from. */
  readonly key?: string | undefined;
  /** The options that the form and the groups around it lay below its own. */
  readonly defaults: Options;
  /** Whether a group or list around it is disabled. */
  readonly isDisabled?: boolean;
}

/** What a built-in type does with its options, and passes on to the types that extend it. */
export interface Behavior<K extends Kind = Kind> {
  readonly kind: K;
  /** For a list of choices: whether it is shown in the alphabetical order of its labels. */
  readonly sorted?: boolean;
  /** Options that only `defineFields` needs, with what a component takes in their place. */
  readonly standIns?: Options;
  /** For a type with a control: the attributes that are particular to it. */
  attributes?(options: Options, choices?: readonly ShownChoice[]): Options;
  /** For a type with choices: a list of them, as it is shown. */
  offer?(list: unknown, options: Options): Offer;
  /** `props` holds what was written for the field over the defaults of its place, and `options` is that resolved. */
  plan(options: Options, props: Options, place: Place, field: WrittenField): BarePlan;
}

/** A type, seen from the inside. */
export interface Definition {
  readonly resolver: OptionsResolver<Record<string, unknown>>;
  readonly '~name': string;
  /** The names of the types from the one below `Field` down to this one. */
  readonly '~lineage': readonly string[];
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

/** Whether this field is one line that is typed into. */
export function isInputField(value: unknown): value is WrittenField {
  return isField(value) && ['text', 'integer', 'number', 'date'].includes(value.type['~behavior'].kind);
}
