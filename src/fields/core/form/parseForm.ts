import { InvalidOptionsError, NoSuchOptionError } from '../../../core/index.js';
import { isPlain } from '../../../core/shared/objects.js';
import { fault } from '../read/reading.js';
import type { FieldPlan } from '../type/plan.js';
import { isPass } from '../type/validator.js';
import type { ParseResult } from '../types/error.js';
import { parseField, type ParsedField, type PathError } from './parseField.js';
import { joinPath, locate } from './paths.js';
import { sortEntries } from './sortEntries.js';
import { openSubmission, type Loads, type Submission } from './submission.js';

type Data = FormData | URLSearchParams;

/** Turns a path into `values`, whose indices are positions, into the one that an error is filed under. */
function pathThatCame(form: FieldPlan, path: string, { rows }: Submission): string {
  let outer = form;
  let came = '';
  for (const { key, plan } of path === '' ? [] : locate(form, path)) {
    // The two controls of a repeated field have one error.
    if (outer.shape === 'entry') break;
    const index = outer.shape === 'list' ? rows.get(came)?.[Number(key)] : key;
    if (index === undefined) {
      throw new NoSuchOptionError(
        `There is no field ${JSON.stringify(path)}: "${came}" has no row at position ${key}.`,
      );
    }
    came = joinPath(came, index);
    outer = plan;
  }
  return came;
}

/** `demand` says who gave the messages, should they be none. */
function toErrors(form: FieldPlan, messages: unknown, submission: Submission, demand: string): PathError[] {
  const given = isPlain(messages) ? Object.entries(messages).filter(([, message]) => message) : undefined;
  if (!given?.every((entry): entry is [string, string] => typeof entry[1] === 'string')) {
    throw new InvalidOptionsError(`${demand} an object of messages by path, such as { email: 'That is taken.' }.`);
  }
  return given.map(([path, message]) => [pathThatCame(form, path, submission), fault('custom', message)]);
}

/** With thousands of keys, an object that starts with no prototype fills much faster than `Object.fromEntries`. */
function toRecord<Value>(entries: readonly (readonly [string, Value])[]): Record<string, Value> {
  const record: Record<string, Value> = Object.create(null);
  for (const entry of entries) record[entry[0]] = entry[1];
  return Object.setPrototypeOf(record, Object.prototype);
}

function failure(errors: readonly PathError[], { submitted }: Submission): ParseResult {
  const sent = submitted.filter((entry) => entry[1].length > 0);
  return { ok: false, errors: toRecord(errors), submitted: toRecord(sent) };
}

const read = async (form: FieldPlan, data: Data, submission: Submission): Promise<ParsedField> =>
  parseField(form, '', sortEntries(form, data), submission);

export async function parseForm(form: FieldPlan, data: Data, validate: unknown, loads?: Loads): Promise<ParseResult> {
  const submission = openSubmission(data, 'parse', loads);
  const parsed = await read(form, data, submission);
  if (parsed.errors) return failure(parsed.errors, submission);
  const values = parsed.value as Record<string, unknown>;
  const verdict: unknown = typeof validate !== 'function' || (await validate(values));
  if (isPass(verdict)) return { ok: true, values };
  const messages = verdict === false ? { '': 'These values are not valid together.' } : verdict;
  const errors = toErrors(form, messages, submission, 'The "validate" of a form must return undefined or');
  return errors.length > 0 ? failure(errors, submission) : { ok: true, values };
}

export async function failForm(form: FieldPlan, data: Data, messages: unknown): Promise<ParseResult> {
  const submission = openSubmission(data, 'fail');
  await read(form, data, submission);
  return failure(toErrors(form, messages, submission, 'After the data, fail takes'), submission);
}
