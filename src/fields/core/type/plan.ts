import type { Loader } from '../choice/loader.js';
import type { Reading } from '../read/reading.js';
import type { FieldError } from '../types/error.js';
import type { ResolvedField } from '../types/resolvedField.js';

/** Options by name, as written or as resolved. */
export type Options = Readonly<Record<string, unknown>>;

/** Gets a loader's list, once in a parse. */
export type LoadList = (loader: Loader) => Promise<unknown>;

interface Settled {
  /** Its component's props, before any submission. */
  readonly props: Options;
  /** Its resolved options. */
  readonly options: Options;
}

/** A field that reads entries itself. */
export interface EntryPlan extends Settled {
  readonly shape: 'entry';
  /** The controls that it is made of, each submitted as `<path>.<key>`. Without them it is submitted as its path. */
  readonly parts?: ReadonlyMap<string, FieldPlan>;
  /** Whether one name may come several times. */
  readonly multiple?: boolean;
  /** Whether what was entered must never be sent back. */
  readonly secret?: boolean;
  /** Whether a browser may send no entry for it, as for an unticked box. */
  readonly mayBeUnsent?: boolean;
  /** Up to what length a text that is too long to read is still sent back. */
  readonly keptLength?: number;
  /** Whether an entry is that of a hidden input, which stands in for an unticked box of the same name. */
  isTwin?(entry: unknown): boolean;
  /** An inner field's options, whose callbacks run first. */
  readonly inner?: Options;
  /** What stands for an option in a message, where that is not its value. */
  readonly placeholders?: Options;
  /** Rewrites a text before it is measured or read. It at most halves it. */
  normalize?(text: string): string;
  /** Reads the texts of all its entries, in order. An absent one is `''`. */
  read(texts: readonly string[], load: LoadList): Reading | Promise<Reading>;
}

/** A field that reads files, which are never sent back. */
export interface FilePlan extends Settled {
  readonly shape: 'file';
  read(entries: readonly unknown[]): Reading;
}

export interface GroupPlan extends Settled {
  readonly shape: 'group';
  readonly fields: ReadonlyMap<string, FieldPlan>;
  /** Those that are read. */
  readonly enabled: readonly { readonly key: string; readonly plan: FieldPlan }[];
}

export interface ListPlan extends Settled {
  readonly shape: 'list';
  readonly row: FieldPlan;
  /** The most rows that are read. */
  readonly limit: number;
  checkCount(count: number): FieldError | undefined;
}

/** What a type makes of a field's options. */
export type BarePlan = EntryPlan | FilePlan | GroupPlan | ListPlan;

/** A field of one form, with all settled that does not depend on a submission. */
export type FieldPlan = BarePlan & {
  /** Resolves props, lays `state` over them, and gives what markup needs. */
  present(props: Options, state: Options): ResolvedField;
};
