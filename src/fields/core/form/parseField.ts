import { put } from '../../../core/shared/objects.js';
import { fault, type Reading } from '../read/reading.js';
import type { EntryPlan, FieldPlan, FilePlan, GroupPlan, ListPlan, Options } from '../type/plan.js';
import type { FieldError } from '../types/error.js';
import { allOf, andThen, type Eventually } from './eventually.js';
import { emptyOutcome, runCallbacks, word, type Outcome } from './outcome.js';
import { isControl, joinPath, sortIntoRows } from './paths.js';
import { readEntries } from './readEntries.js';
import type { Submission } from './submission.js';

export type PathError = readonly [path: string, error: FieldError];

/** What came of a field: its value, or its errors and those of all inside it. */
export interface ParsedField {
  readonly value?: unknown;
  readonly errors?: readonly PathError[];
}

/** Where a field is read. */
interface Source {
  readonly path: string;
  /** Inside a list: the names of its row. Seeking inner rows only among these keeps time linear. */
  readonly names?: readonly string[];
  readonly submission: Submission;
}

function toParsed(outcome: Eventually<Outcome>, path: string): Eventually<ParsedField> {
  return andThen<Outcome, ParsedField>(outcome, (known) => ('code' in known ? { errors: [[path, known]] } : known));
}

function refine(value: unknown, options: Options | undefined, submission: Submission): Eventually<Outcome> {
  const hasCallbacks = options && (options.validate ?? options.transform) !== undefined;
  return hasCallbacks && submission.runsCallbacks ? runCallbacks(value, options) : { value };
}

function conclude(reading: Reading, plan: EntryPlan | FilePlan, submission: Submission): Eventually<Outcome> {
  const { options, inner, placeholders } = plan as EntryPlan;
  if (!reading && !options.required) return emptyOutcome(options);
  reading ??= fault('required', 'This field is required.');
  if ('code' in reading) return word(reading, options, placeholders);
  return andThen(refine(reading.value, inner, submission), (outcome) =>
    'code' in outcome ? outcome : refine(outcome.value, options, submission),
  );
}

function parseEntries(plan: EntryPlan | FilePlan, { path, submission }: Source): Eventually<ParsedField> {
  const read = plan.shape === 'file' ? plan.read(submission.entriesOf(path)) : readEntries(plan, path, submission);
  return andThen(read, (reading: Reading) => toParsed(conclude(reading, plan, submission), path));
}

function errorsOf(members: readonly ParsedField[]): PathError[] {
  return members.some(({ errors }) => errors) ? members.flatMap(({ errors }) => errors ?? []) : [];
}

function parseGroup({ fields, options }: GroupPlan, { path, names, submission }: Source): Eventually<ParsedField> {
  const enabled = [...fields].filter(([, plan]) => !plan.options.disabled);
  const parsing = enabled.map(([key, plan]) => parseField(plan, { path: joinPath(path, key), names, submission }));
  return andThen(allOf(parsing), (members) => {
    const errors = errorsOf(members);
    if (errors.length > 0) return { errors };
    const values = {};
    enabled.forEach(([key], at) => put(values, key, members[at]!.value));
    return toParsed(refine(values, options, submission), path);
  });
}

const isRead = (plan: FieldPlan): boolean => isControl(plan) && !plan.options.disabled;

function parseList(plan: FieldPlan & ListPlan, { path, names, submission }: Source): Eventually<ParsedField> {
  const { row, options } = plan;
  const rows = sortIntoRows(plan, path, names ?? submission.listNames(), isRead);
  const miscount = plan.checkCount(rows.length);
  const own: PathError[] = miscount ? [[path, word(miscount, options)]] : [];
  if (rows.length > plan.limit) return { errors: own };

  const indices = rows.map(([index]) => index);
  submission.rows.set(path, indices);
  const parsing = rows.map(([index, inRow]) =>
    parseField(row, { path: joinPath(path, index), names: inRow, submission }),
  );
  return andThen(allOf(parsing), (members) => {
    const errors = errorsOf(members);
    if (miscount || errors.length > 0) return { errors: [...own, ...errors] };
    const values = members.map(({ value }) => value);
    return toParsed(values.length > 0 ? refine(values, options, submission) : emptyOutcome(options), path);
  });
}

export function parseField(plan: FieldPlan, source: Source): Eventually<ParsedField> {
  if (plan.shape === 'group') return parseGroup(plan, source);
  return plan.shape === 'list' ? parseList(plan, source) : parseEntries(plan, source);
}
