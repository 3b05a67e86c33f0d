import { put } from '../../../core/shared/objects.js';
import { fault, strayEntry, type Reading } from '../read/reading.js';
import { ROW_MARK } from '../read/rowMark.js';
import type { EntryPlan, FieldPlan, FilePlan, GroupPlan, ListPlan, Options } from '../type/plan.js';
import type { FieldError } from '../types/error.js';
import { allOf, andThen, type Eventually } from './eventually.js';
import { emptyOutcome, runCallbacks, word, type Outcome } from './outcome.js';
import { joinPath } from './paths.js';
import { readEntries } from './readEntries.js';
import type { Arrival } from './sortEntries.js';
import { exceededBudget, NOTHING, sortRows } from './sortRows.js';
import type { Submission } from './submission.js';

type Parser<Plan> = (plan: Plan, path: string, arrival: Arrival, submission: Submission) => Eventually<ParsedField>;

export type PathError = readonly [path: string, error: FieldError];

/** What came of a field: its value, or its errors and those of all inside it. */
export interface ParsedField {
  readonly value?: unknown;
  readonly errors?: readonly PathError[];
}

function toParsed(outcome: Eventually<Outcome>, path: string): Eventually<ParsedField> {
  if (outcome instanceof Promise) return outcome.then((known) => toParsed(known, path));
  return 'code' in outcome ? { errors: [[path, outcome]] } : outcome;
}

function refine(
  outcome: Eventually<Outcome>,
  options: Options | undefined,
  submission: Submission,
): Eventually<Outcome> {
  if (!options || (options.validate ?? options.transform) === undefined || !submission.runsCallbacks) return outcome;
  return andThen(outcome, (known) => ('code' in known ? known : runCallbacks(known.value, options)));
}

function conclude(
  reading: Eventually<Reading>,
  plan: EntryPlan | FilePlan,
  submission: Submission,
): Eventually<Outcome> {
  if (reading instanceof Promise) return reading.then((known) => conclude(known, plan, submission));
  const { options, inner, placeholders } = plan as EntryPlan;
  if (!reading && !options.required) return emptyOutcome(options);
  const known = reading ?? fault('required', 'This field is required.');
  if ('code' in known) return word(known, options, placeholders);
  return refine(refine(known, inner, submission), options, submission);
}

const parseEntries: Parser<EntryPlan | FilePlan> = (plan, path, arrival, submission) => {
  const read =
    plan.shape === 'entry'
      ? readEntries(plan, path, arrival, submission)
      : arrival.hasStray
        ? strayEntry()
        : plan.read(arrival.entries);
  return toParsed(conclude(read, plan, submission), path);
};

/** The errors of a group or list: its own, and then those inside. */
function errorsOf(own: FieldError | undefined, path: string, members: readonly ParsedField[]): PathError[] {
  const errors: PathError[] = own ? [[path, own]] : [];
  for (const member of members) member.errors?.forEach((error) => errors.push(error));
  return errors;
}

const parseGroup: Parser<GroupPlan> = ({ enabled, options }, path, { inside, hasStray }, submission) => {
  const parsing = enabled.map(({ key, plan }) => {
    const arrival = inside?.get(key) ?? NOTHING;
    return parseField(plan, arrival.name ?? joinPath(path, key), arrival, submission);
  });
  return andThen(allOf(parsing), (members) => {
    const errors = errorsOf(hasStray ? word(strayEntry(), options) : undefined, path, members);
    if (errors.length > 0) return { errors };
    const values = {};
    enabled.forEach(({ key }, at) => put(values, key, members[at]!.value));
    return toParsed(refine({ value: values }, options, submission), path);
  });
};

const parseRow: Parser<FieldPlan> = (plan, path, arrival, submission) => {
  const { submitted } = submission;
  const before = submitted.length;
  const parsed = parseField(plan, path, arrival, submission);
  // A row that sends nothing back must still be rendered after a failure.
  if (submitted.length === before) submitted.push([`${path}.${ROW_MARK}`, ['']]);
  return parsed;
};

const parseList: Parser<FieldPlan & ListPlan> = (plan, path, arrival, submission) => {
  const { options } = plan;
  const rows = sortRows(plan, arrival);
  // Rows with and without an index have no one order.
  const hasStray = arrival.hasStray || (arrival.inside && arrival.entries.some((entry) => entry !== ''));
  const refusal = hasStray ? strayEntry() : plan.checkCount(rows.length);
  const own = refusal && word(refusal, options);
  if (rows.length > plan.limit) return { errors: errorsOf(own, path, []) };
  const budget = submission.isCounted ? undefined : exceededBudget(plan, arrival);
  if (budget) {
    const tooMany = fault('too_many', 'Enter at most %max% rows in all.');
    return { errors: [[path, word(tooMany, options, { max: budget })]] };
  }

  submission.rows.set(
    path,
    rows.map(([index]) => index),
  );
  const runsCallbacks = submission.runsCallbacks && rows.length <= Number(options.max);
  const inList = { ...submission, runsCallbacks, isCounted: true };
  const parsing = rows.map(([index, inRow]) => parseRow(plan.row, joinPath(path, index), inRow, inList));
  return andThen(allOf(parsing), (members) => {
    const errors = errorsOf(own, path, members);
    if (errors.length > 0) return { errors };
    const values = members.map(({ value }) => value);
    return toParsed(values.length > 0 ? refine({ value: values }, options, submission) : emptyOutcome(options), path);
  });
};

export const parseField: Parser<FieldPlan> = (plan, path, arrival, submission) => {
  if (plan.shape === 'group') return parseGroup(plan, path, arrival, submission);
  if (plan.shape === 'list') return parseList(plan, path, arrival, submission);
  return parseEntries(plan, path, arrival, submission);
};
