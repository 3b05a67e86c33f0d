import { MAX_ENTRIES, MAX_LENGTH } from '../read/limits.js';
import { fault, strayEntry, tooLong, type Reading } from '../read/reading.js';
import type { EntryPlan } from '../type/plan.js';
import type { FieldError } from '../types/error.js';
import { andThen, type Eventually } from './eventually.js';
import { maxLengthOf } from './outcome.js';
import type { Arrival } from './sortEntries.js';
import { NOTHING } from './sortRows.js';
import type { Submission } from './submission.js';

/** Why the entries under one name are not to be read, if they are not. */
function refuse(entries: readonly unknown[], { multiple, options, normalize }: EntryPlan): FieldError | undefined {
  if (entries.length > MAX_ENTRIES) return fault('invalid', 'Too many values were sent.');
  if (entries.length > 1 && !multiple) return fault('invalid', 'Several values were sent in place of one.');
  const limit = Math.max(MAX_LENGTH, maxLengthOf(options));
  for (const text of entries) {
    if (typeof text !== 'string') return fault('invalid', 'A file was sent in place of text.');
    if (text.length > limit && (!normalize || text.length > 2 * limit || normalize(text).length > limit)) {
      return tooLong();
    }
  }
}

function withoutTwin(entries: unknown[], { isTwin }: EntryPlan): unknown[] {
  const twin = isTwin && entries.length === 2 ? entries.findIndex(isTwin) : -1;
  return twin < 0 ? entries : [entries[1 - twin]];
}

const NO_TEXT = [''];

/** The texts of one control, within the limits. It notes those that may be sent back. */
function textsOf(plan: EntryPlan, name: string, arrival: Arrival, { submitted }: Submission): string[] | FieldError {
  const entries = withoutTwin(arrival.entries, plan) as string[];
  const refusal = refuse(entries, plan);
  if (refusal && !(refusal.code === 'too_long' && entries[0]!.length <= (plan.keptLength ?? 0))) return refusal;
  const texts = plan.multiple ? [...new Set(entries)] : entries;
  if (!plan.secret && texts.length > 0) submitted.push([name, texts]);
  return refusal ?? (arrival.hasStray ? strayEntry() : texts.length > 0 ? texts : NO_TEXT);
}

const textsOfParts: typeof textsOf = (plan, path, { inside, hasStray }, submission) => {
  const parts = Array.from(plan.parts!.keys(), (key) =>
    textsOf(plan, `${path}.${key}`, inside?.get(key) ?? NOTHING, submission),
  );
  return hasStray ? strayEntry() : (parts.find((part) => 'code' in part) ?? (parts.flat() as string[]));
};

export function readEntries(
  plan: EntryPlan,
  path: string,
  arrival: Arrival,
  submission: Submission,
): Eventually<Reading> {
  const { parts, normalize } = plan;
  const start = submission.submitted.length;
  const texts = (parts ? textsOfParts : textsOf)(plan, path, arrival, submission);
  if (!Array.isArray(texts)) return texts;
  const read = plan.read(normalize ? texts.map(normalize) : texts, submission.load);
  if (!plan.multiple) return read;
  return andThen(read, (reading: Reading) => {
    if (reading && 'code' in reading && reading.kept) submission.submitted[start] = [path, reading.kept];
    return reading;
  });
}
