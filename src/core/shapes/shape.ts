// A TypeScript type as the build plugin writes it down: plain objects, with getters where a type holds itself.
import type { Declaration, Option } from '../declare/declaration.js';
import type { ObjectState } from '../stages/state.js';

/** A type, as the union of these alternatives. With none it is `never`. */
export interface Shape {
  /** The library's type names. Here `NaN` is a `number`. */
  readonly types?: readonly string[];
  /** Literals. They may stand beside `string`, for the controls. */
  readonly values?: readonly (string | number | boolean | bigint | null)[];
  /** Template literals, each as the source of a regular expression for the whole string. */
  readonly patterns?: readonly string[];
  readonly lists?: readonly Shape[];
  readonly tuples?: readonly TupleShape[];
  readonly objects?: readonly ObjectShape[];
  /** Whether an item, a record's value or a required member may be `undefined`. */
  readonly optional?: true;
  /**
   * What React also takes, but `resolve` and `validate` refuse, as it cannot be checked: any value, or as much as can be
   * told, such as a brand's base type.
   */
  readonly loose?: Shape | true;
}

export interface TupleShape {
  readonly items: readonly Shape[];
  readonly min: number;
  readonly rest?: Shape;
}

export interface PropShape {
  readonly shape: Shape;
  readonly required?: true;
  readonly info?: string;
  /** The text of its `@deprecated` tag, which may be empty. */
  readonly deprecated?: string;
}

export interface ObjectShape {
  readonly props: Readonly<Record<string, PropShape>>;
  /** The values under other keys. */
  readonly index?: Shape;
  /** The names that only React's or the DOM's types declare. */
  readonly foreign?: readonly string[];
}

/** A resolver's props type. It brings its own checks, so a resolver that has none ships none. */
export interface PropsType {
  /** Its `objects` are the type's members. */
  readonly shape: Shape;
  /** Its own props, as far as a hand-written option could say the same. */
  readonly options: ReadonlyMap<string, Option>;
  /** Whether data from outside may give the name. */
  has(name: string): boolean;
  /** Whether the compiler lets JSX give it. */
  takesInJsx(name: string): boolean;
  /** Whether a prop may have this value. There is no answer for a name that the type lacks. */
  admits(state: ObjectState, name: string, value: unknown): boolean | undefined;
  /** The type of a group's members. */
  inner(name: string, group: Declaration): PropsType | undefined;
  /** Reports what the layers gave against the type. */
  check(state: ObjectState): void;
}
