import { MAX_ENTRIES, MAX_LENGTH } from '../read/limits.js';
import { fault, tooLong, type Reading } from '../read/reading.js';
import type { EntryPlan } from '../type/plan.js';
import type { FieldError } from '../types/error.js';
import { andThen, type Eventually } from './eventually.js';
import { maxLengthOf } from './outcome.js';
import type { Submission } from './submission.js';

/** The names that a field is submitted under. */
export function entryNames({ parts }: EntryPlan, path: string): string[] {
  return parts ? Array.from(parts.keys(), (key) => `${path}.${key}`) : [path];
}

/** Why the entries under one name are not to be read, if they are not. */
function refuse(entries: readonly unknown[], { multiple, options, normalize }: EntryPlan): FieldError | undefined {
  if (entries.length > MAX_ENTRIES) return fault('invalid', 'Too many values were sent.');
  if (entries.length > 1 && !multiple) return fault('invalid', 'Several values were sent in place of one.');
  if (!entries.every((entry) => typeof entry === 'string'))
    return fault('invalid', 'A file was sent in place of text.');
  const limit = Math.max(MAX_LENGTH, maxLengthOf(options));
  const isTooLong = (text: string): boolean =>
    text.length > limit && (!normalize || text.length > 2 * limit || normalize(text).length > limit);
  return entries.some(isTooLong) ? tooLong() : undefined;
}

/** Reads the texts of a field, within the limits, and notes those that may be sent back. */
export function readEntries(
  plan: EntryPlan,
  path: string,
  { entriesOf, load, submitted }: Submission,
): Eventually<Reading> {
  const { multiple, normalize, secret } = plan;
  const start = submitted.length;
  let texts: string[] = [];
  let refusal: FieldError | undefined;
  for (const name of entryNames(plan, path)) {
    const entries = entriesOf(name) as string[];
    const refused = refuse(entries, plan);
    refusal ??= refused;
    if (refused) continue;
    if (multiple) texts = [...new Set(entries)];
    else texts.push(entries[0] ?? '');
    if (!secret) submitted.push([name, multiple ? texts : entries]);
  }
  if (refusal) return refusal;
  return andThen(plan.read(normalize ? texts.map(normalize) : texts, load), (reading: Reading) => {
    if (reading && 'code' in reading && reading.kept) submitted[start] = [path, reading.kept];
    return reading;
  });
}
