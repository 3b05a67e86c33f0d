import { put } from '../../../core/shared/objects.js';
import { fault, type Reading } from '../read/reading.js';
import type { EntryPlan, FieldPlan, FilePlan, GroupPlan, ListPlan, Options } from '../type/plan.js';
import type { FieldError } from '../types/error.js';
import { emptyOutcome, runCallbacks, word, type Outcome } from './outcome.js';
import { isControl, joinPath, sortIntoRows } from './paths.js';
import { readEntries, type Submitted } from './readEntries.js';
import type { Submission } from './submission.js';

export type PathError = readonly [path: string, error: FieldError];

/** What came of a field and of all inside it. */
export interface ParsedField {
  /** It means something only where there are no errors. */
  readonly value?: unknown;
  readonly errors: readonly PathError[];
  readonly submitted: readonly Submitted[];
}

/** Where a field is read. */
interface Source {
  readonly path: string;
  /** Inside a list: the names of its row. Seeking inner rows only among these keeps time linear. */
  readonly names?: readonly string[];
  readonly submission: Submission;
}

function file(outcome: Outcome, path: string, submitted: readonly Submitted[]): ParsedField {
  return 'code' in outcome ? { errors: [[path, outcome]], submitted } : { value: outcome.value, errors: [], submitted };
}

function refine(value: unknown, options: Options | undefined, submission: Submission): Outcome | Promise<Outcome> {
  const hasCallbacks = options && (options.validate ?? options.transform) !== undefined;
  return hasCallbacks && submission.runsCallbacks ? runCallbacks(value, options) : { value };
}

async function conclude(reading: Reading, plan: EntryPlan | FilePlan, submission: Submission): Promise<Outcome> {
  const { options, inner, placeholders } = plan as EntryPlan;
  if (!reading && !options.required) return emptyOutcome(options);
  reading ??= fault('required', 'This field is required.');
  if ('code' in reading) return word(reading, options, placeholders);
  const outcome = inner ? await refine(reading.value, inner, submission) : reading;
  return 'code' in outcome ? outcome : refine(outcome.value, options, submission);
}

async function parseEntries(plan: EntryPlan | FilePlan, { path, submission }: Source): Promise<ParsedField> {
  const { reading, submitted } =
    plan.shape === 'file'
      ? { reading: plan.read(submission.entriesOf(path)), submitted: [] }
      : await readEntries(plan, path, submission);
  return file(await conclude(reading, plan, submission), path, submitted);
}

function gather(members: readonly ParsedField[]): { errors: PathError[]; submitted: Submitted[] } {
  const errors: PathError[] = [];
  const submitted: Submitted[] = [];
  for (const member of members) {
    for (const error of member.errors) errors.push(error);
    for (const texts of member.submitted) submitted.push(texts);
  }
  return { errors, submitted };
}

async function parseGroup({ fields, options }: GroupPlan, source: Source): Promise<ParsedField> {
  const { path, submission } = source;
  const enabled = [...fields].filter(([, plan]) => !plan.options.disabled);
  const members = await Promise.all(
    enabled.map(([key, plan]) => parseField(plan, { ...source, path: joinPath(path, key) })),
  );
  const { errors, submitted } = gather(members);
  if (errors.length > 0) return { errors, submitted };
  const values = {};
  enabled.forEach(([key], at) => put(values, key, members[at]!.value));
  return file(await refine(values, options, submission), path, submitted);
}

const isRead = (plan: FieldPlan): boolean => isControl(plan) && !plan.options.disabled;

async function parseList(plan: FieldPlan & ListPlan, { path, names, submission }: Source): Promise<ParsedField> {
  const { row, options } = plan;
  const rows = sortIntoRows(plan, path, names ?? submission.listNames(), isRead);
  const miscount = plan.checkCount(rows.length);
  const own: PathError[] = miscount ? [[path, word(miscount, options)]] : [];
  if (rows.length > plan.limit) return { errors: own, submitted: [] };

  const indices = rows.map(([index]) => index);
  submission.rows.set(path, indices);
  const members = await Promise.all(
    rows.map(([index, inRow]) => parseField(row, { path: joinPath(path, index), names: inRow, submission })),
  );
  const { errors, submitted } = gather(members);
  if (miscount || errors.length > 0) return { errors: [...own, ...errors], submitted };
  const values = members.map(({ value }) => value);
  return file(values.length > 0 ? await refine(values, options, submission) : emptyOutcome(options), path, submitted);
}

export function parseField(plan: FieldPlan, source: Source): Promise<ParsedField> {
  if (plan.shape === 'group') return parseGroup(plan, source);
  return plan.shape === 'list' ? parseList(plan, source) : parseEntries(plan, source);
}
