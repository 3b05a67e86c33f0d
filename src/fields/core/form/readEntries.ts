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

/** Adds the texts of one control to `texts`, within the limits, and notes those that may be sent back. */
function collect(
  plan: EntryPlan,
  name: string,
  arrival: Arrival,
  texts: string[],
  { submitted }: Submission,
): FieldError | undefined {
  const entries = withoutTwin(arrival.entries, plan) as string[];
  const refusal = refuse(entries, plan);
  if (refusal && !(refusal.code === 'too_long' && entries[0]!.length <= (plan.keptLength ?? 0))) return refusal;
  if (plan.multiple) texts.push(...new Set(entries));
  else texts.push(entries[0] ?? '');
  if (!plan.secret && entries.length > 0) submitted.push([name, plan.multiple ? texts : entries]);
  return refusal ?? (arrival.hasStray ? strayEntry() : undefined);
}

export function readEntries(
  plan: EntryPlan,
  path: string,
  arrival: Arrival,
  submission: Submission,
): Eventually<Reading> {
  const { parts, normalize } = plan;
  const start = submission.submitted.length;
  const texts: string[] = [];
  let refusal = parts ? (arrival.hasStray ? strayEntry() : undefined) : collect(plan, path, arrival, texts, submission);
  for (const key of parts?.keys() ?? []) {
    const refused = collect(plan, `${path}.${key}`, arrival.inside?.get(key) ?? NOTHING, texts, submission);
    refusal ??= refused;
  }
  if (refusal) return refusal;
  return andThen(plan.read(normalize ? texts.map(normalize) : texts, submission.load), (reading: Reading) => {
    if (reading && 'code' in reading && reading.kept) submission.submitted[start] = [path, reading.kept];
    return reading;
  });
}
