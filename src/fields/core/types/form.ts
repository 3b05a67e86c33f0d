import type { ParseResult } from './error.js';
import type { Field, Flat, Traits, ValuesOf } from './field.js';
import type { At, ControlOf, FieldPaths, InnerNodesOf, NodesOf, PathsOf } from './nodes.js';
import type { CommonOptions } from './options.js';
import type { FieldParts } from './resolvedField.js';

/** What an action last gave, if anything. Only a failure is read. */
export type LastResult = { readonly ok: true } | ParseResult<unknown, string> | null | void;

/** Messages by path. `''` is the form's own, and an index is a position in `values`. */
type MessagesByPath<Path extends string> = { [Key in Path | '']?: string | undefined };

type FormVerdict<Path extends string> = MessagesByPath<Path> | boolean | undefined | void;

type FormRule<Fields extends Record<string, Field>> = (
  values: ValuesOf<Fields>,
) => FormVerdict<FieldPaths<Fields>> | PromiseLike<FormVerdict<FieldPaths<Fields>>>;

export type OptionsAt<Fields extends Record<string, Field>, Path> = Path extends keyof Fields
  ? Traits<Fields[Path]>['options']
  : At<InnerNodesOf<Fields>, Path, 'options'>;

export type ListPaths<Fields extends Record<string, Field>> = string extends keyof Fields
  ? string
  : PathsOf<NodesOf<Fields>, { control: 'list' }>;

export type ControlAt<Fields extends Record<string, Field>, Path> = Path extends keyof Fields
  ? ControlOf<Fields[Path]>
  : Path extends ''
    ? 'group'
    : At<InnerNodesOf<Fields>, Path, 'control'>;

/** The fields of one form, as `defineFields` returns them. `Own` is `''` if `parse` may give the form an error. */
export interface FieldSet<Fields extends Record<string, Field> = Record<string, Field>, Own extends '' = never> {
  /**
   * Reads a submission. Bad input gives `ok: false`; only an exception from a callback or a loader rejects.
   *
   * @example
   * const result = await signup.parse(formData);
   * if (result.ok) await save(result.values);
   */
  readonly parse: (
    data: FormData | URLSearchParams,
  ) => Promise<ParseResult<ValuesOf<Fields>, FieldPaths<Fields> | Own>>;

  /**
   * A failure for what only the server knows: these messages, and what was submitted. It runs no `validate` or
   * `transform`. An index is a position in `values`, and the path `''` is the form's own.
   *
   * @example
   * if (await isTaken(result.values.email)) return signup.fail(formData, { email: 'That address is taken.' });
   */
  readonly fail: (
    data: FormData | URLSearchParams,
    messages: MessagesByPath<FieldPaths<Fields>>,
  ) => Promise<Extract<ParseResult<never, FieldPaths<Fields> | ''>, { ok: false }>>;

  /**
   * The props of a field's component. After a failure they hold its error and what was submitted.
   *
   * @example
   * <IntegerField {...signup.props('age', result)} />
   */
  readonly props: <Name extends FieldPaths<Fields>>(
    name: Name,
    result?: LastResult,
  ) => Flat<{ name: string } & OptionsAt<Fields, Name>>;

  /**
   * A field, resolved for markup of your own. It calls no loader. The path `''` has the form's own error.
   *
   * @example
   * const { control, label, error } = signup.field('age', result);
   * <label>{label} <input {...control} /> {error}</label>;
   */
  readonly field: <Path extends PathsOf<NodesOf<Fields>> | ''>(
    path: Path,
    result?: LastResult,
  ) => FieldParts<ControlAt<Fields, Path>>;

  /**
   * The numbers of a list's rows to render: those that were submitted, else those of `defaultValue`, and at least `min`.
   *
   * @example
   * order.rows('items', result).map((row) => <TextField key={row} {...order.props(`items.${row}.sku`, result)} />);
   */
  readonly rows: (path: ListPaths<Fields>, result?: LastResult) => number[];
}

export interface FieldSetSettings<Fields extends Record<string, Field>> {
  /** Options for every field, inner ones too. A field's own win. */
  defaults?: Pick<CommonOptions, 'locale' | 'messages' | 'slotProps'> & { required?: boolean | undefined };
  /** A rule across fields, run once all have passed. Returns messages by path to refuse the values. */
  validate?: FormRule<Fields> | undefined;
}

export interface RuledSettings<Fields extends Record<string, Field>> extends FieldSetSettings<Fields> {
  validate: FormRule<Fields>;
}
