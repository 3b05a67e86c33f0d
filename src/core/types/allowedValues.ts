import type { AnyFunction, Defined, Each, Overlaps, Primitive } from './helpers.js';
import type { Schema, SchemaInput } from './standardSchema.js';
import type { Field } from './state.js';

/** One allowed value, predicate or schema. `Type` is what a predicate gets. */
export type AllowedValue<Type> = Primitive | object | ((value: Type) => boolean) | Schema;

type CheckedValue<Value, Type, Stated> = Value extends Schema
  ? true extends
      Overlaps<SchemaInput<Value>, Stated> | ([SchemaInput<Value>, Stated] extends [object, object] ? true : never)
    ? Value
    : 'This schema does not fit the type of this option'
  : Value extends AnyFunction
    ? (value: Type) => boolean
    : Value extends Stated
      ? Value
      : Exclude<Stated, AnyFunction>;

/** A good value as it is, and in place of a bad one what was expected. */
export type CheckedValues<Values, Type, Stated> = Values extends readonly unknown[]
  ? readonly CheckedValue<Each<Values>, Type, Stated>[]
  : CheckedValue<Values, Type, Stated>;

type Admitted<Value> = Value extends Schema
  ? unknown extends SchemaInput<Value>
    ? never
    : Defined<SchemaInput<Value>>
  : Value extends (value: infer Taken) => unknown
    ? Value extends ((value: Taken) => value is infer Guarded extends Taken)
      ? Guarded
      : never
    : Exclude<Value, undefined>;

type NarrowsNothing<Value> = Value extends unknown
  ? [Admitted<Value>] extends [never]
    ? Exclude<Value, undefined>
    : never
  : never;

type Change<Values, HasPredicate> = { values: Values; predicate: true extends HasPredicate ? true : false };

/** What a record learns from allowed values, on top of those of an `Earlier` one. */
export type ValuesChange<Value, Earlier = never> = Change<
  Field<Earlier, 'values'> | Admitted<Value>,
  Field<Earlier, 'predicate'> | ([NarrowsNothing<Value>] extends [never] ? false : true)
>;
