import type { FocusEventHandler, RefCallback } from 'react';
import type { Field, Flat } from '../core/types/field.js';
import type { ControlAt, LastResult, ListPaths, OptionsAt } from '../core/types/form.js';
import type { FieldPaths, NodesOf, PathsOf } from '../core/types/nodes.js';
import type { FieldParts } from '../core/types/resolvedField.js';

// No entry exports it, and a user's declarations can spell out an alias but not an interface.
export type FormOptions = {
  /** The server's last answer: a failure of `parse` or `fail`, or any object with `ok: true`. */
  result?: LastResult;
};

/** A form on a page, as `useForm` returns it. In a path, a row goes by the number that `rows` gives it. */
export interface Form<Fields extends Record<string, Field> = Record<string, Field>> {
  /** To spread on the `<form>`. It takes your own `action`, `onSubmit` and `ref` too. */
  readonly formProps: { ref: RefCallback<HTMLFormElement>; onFocusCapture: FocusEventHandler<HTMLFormElement> };
  /** The props of a field's component, with its error. */
  readonly props: <Path extends FieldPaths<Fields>>(path: Path) => Flat<{ name: string } & OptionsAt<Fields, Path>>;
  /** A field, resolved for inputs of your own. The path `''` has the form's own error. */
  readonly field: <Path extends PathsOf<NodesOf<Fields>> | ''>(path: Path) => FieldParts<ControlAt<Fields, Path>>;
  /** The numbers of a list's rows, in the order to render them. Each is also its row's `key`. */
  readonly rows: (path: ListPaths<Fields>) => number[];
  /** Whether a list is below its `max`. */
  readonly canAddRow: (path: ListPaths<Fields>) => boolean;
  /** Whether a list is above its `min`. */
  readonly canRemoveRow: (path: ListPaths<Fields>) => boolean;
  /** Adds a row at the end, if one may be added, and focuses it. */
  readonly addRow: (path: ListPaths<Fields>) => void;
  /** Removes a row, if one may be removed. */
  readonly removeRow: (path: ListPaths<Fields>, row: number) => void;
  /** Moves a row to a position, of which the first is 0. */
  readonly moveRow: (path: ListPaths<Fields>, row: number, position: number) => void;
}
