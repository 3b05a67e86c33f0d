import type { AllowedValue, CheckedValues, ValuesChange } from './allowedValues.js';
import type { View } from './callbacks.js';
import type { GroupFault, GroupProps, GroupSource } from './group.js';
import type { Defined, Each, OnceNamed } from './helpers.js';
import type { Stated, Typed } from './option.js';
import type { Constrain, Field, Find, Put } from './state.js';
import type { CheckedTypes } from './typeNames.js';

// The parameters and results that a resolver's setters share with a `define` chain. Each waits for the name.

type StatedFor<Props, State, Name> = Stated<Props, Find<State, Name>, Name>;

export type AllowedTypes<Props, State, Name, Types> = OnceNamed<
  Name,
  Types,
  CheckedTypes<Types, StatedFor<Props, State, Name>>
>;

/** The arguments as they are if they are good, else what was expected. A rest parameter must be seen to be a list. */
type Rest<Given extends readonly unknown[], Expected> = [Given] extends [Expected]
  ? Given
  : readonly NoInfer<Each<Expected>>[];

export type AllowedTypeList<Props, State, Name, Types extends readonly unknown[]> = Rest<
  Types,
  CheckedTypes<Types, StatedFor<Props, State, Name>>
>;

type TypesChange<Types> = { types: Types };

export type PutTypes<Props, State, Name, Types, Earlier = never> = [Name] extends [never]
  ? State
  : Constrain<Props, State, Name, TypesChange<Field<Earlier, 'types'> | Each<Types>>>;

type Candidate<Props, State, Name> = Defined<Typed<Find<State, Name>, StatedFor<Props, State, Name>>>;

/** One allowed value. As a constraint, it types a predicate's argument. */
export type ValueBound<Props, State, Name> = [Name] extends [never]
  ? never
  : AllowedValue<Candidate<Props, State, Name>>;

export type ValuesBound<Props, State, Name> = [Name] extends [never]
  ? never
  : ValueBound<Props, State, Name> | readonly ValueBound<Props, State, Name>[];

type ValuesFor<Props, State, Name, Values> = [Values] extends [
  CheckedValues<Values, Candidate<Props, State, Name>, StatedFor<Props, State, Name>>,
]
  ? Values
  : CheckedValues<Values, Candidate<Props, State, Name>, StatedFor<Props, State, Name>>;

export type AllowedValues<Props, State, Name, Values> = OnceNamed<Name, Values, ValuesFor<Props, State, Name, Values>>;

export type AllowedValueList<Props, State, Name, Values extends readonly unknown[]> = Rest<
  Values,
  CheckedValues<Values, Candidate<Props, State, Name>, StatedFor<Props, State, Name>>
>;

export type PutValues<Props, State, Name, Values, Earlier = never> = [Name] extends [never]
  ? State
  : Constrain<Props, State, Name, ValuesChange<Each<Values>, Earlier>>;

export type GroupBound<Props, State, Name> = [Name] extends [never]
  ? never
  : GroupSource<Find<State, Name>, StatedFor<Props, State, Name>, View<Props, State>>;

export type Group<Props, State, Name, Source> = [Name] extends [never]
  ? Source
  : [GroupProps<StatedFor<Props, State, Name>>] extends [never]
    ? 'The type of this option holds no object, so it cannot be a group'
    : Source & GroupFault<Source, GroupProps<StatedFor<Props, State, Name>>>;

type GroupChange<Earlier, Source> = Earlier extends unknown[] ? { group: [...Earlier, Source] } : never;

export type PutGroup<State, Name, Source> = [Name] extends [never]
  ? State
  : Put<State, Name, GroupChange<Field<Find<State, Name>, 'group', []>, Source>>;
