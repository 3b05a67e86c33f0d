import type { Field, Traits } from './field.js';

/*
 * The compiler knows a form's paths as a union of nodes, one for each field at any depth:
 *
 *   path     its path, with `${number}` for an index
 *   control  which attributes its control has
 *   options  its component's props, or `never` for the two controls of a repeated field
 */

type Below<Path extends string, Node> = Node extends {
  path: infer Rest extends string;
  control: infer Control;
  options: infer Options;
}
  ? { path: `${Path}.${Rest}`; control: Control; options: Options }
  : never;

export type ControlOf<F extends Field> = Traits<F> extends { control: infer Control } ? Control : Traits<F>['kind'];

/** The nodes of a field and of all inside it. */
export type NodeOf<F extends Field, Path extends string> =
  | {
      path: Path;
      control: ControlOf<F>;
      options: Traits<F>['options'];
    }
  | InsideOf<F, Path>;

type InsideOf<F extends Field, Path extends string> =
  Traits<F> extends { inside: infer Nodes } ? Below<Path, Nodes> : never;

export type NodesOf<Fields extends Record<string, Field>> = {
  [Key in keyof Fields]-?: Key extends string | number ? NodeOf<Fields[Key], `${Key}`> : never;
}[keyof Fields];

/** The nodes below a form's own fields. */
export type InnerNodesOf<Fields extends Record<string, Field>> = {
  [Key in keyof Fields]-?: Key extends string ? InsideOf<Fields[Key], Key> : never;
}[keyof Fields];

/** The paths of the nodes that fit a pattern. */
export type PathsOf<Node, Pattern = unknown> = Node extends Pattern & { path: infer Path extends string }
  ? Path
  : never;

/** The paths that have a component and an error. */
export type FieldPaths<Fields extends Record<string, Field>> =
  (keyof Fields & string) | PathsOf<Exclude<InnerNodesOf<Fields>, { options: never }>>;

/** A member of the node at a path. `${number}` also matches `0.1`, which in a list of lists is a level further. */
export type At<Node, Path, Member extends 'control' | 'options'> = Node extends {
  path: infer Pattern extends string;
} & Record<Member, infer Found>
  ? Path extends Pattern
    ? [Node, Path] extends [{ control: 'list' }, `${Pattern}.${number}`]
      ? never
      : Found
    : never
  : never;
