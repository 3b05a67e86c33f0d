import { InvalidOptionsError } from '../../core/index.js';
import type { Options, Plan } from './behavior.js';
import type { Loader } from './choice/loader.js';
import { isScalar } from './isScalar.js';
import { fault, tooLong } from './reading.js';
import type { FieldError } from './types/form.js';
import type { Messages } from './types/options.js';

const MAX_ENTRIES = 10_000;
const MAX_LENGTH = 10_000;

type Outcome = { readonly value: unknown } | FieldError;

export interface ParsedField {
  readonly outcome: Outcome;
  /** The texts that may be sent back, by entry name. */
  readonly submitted: readonly (readonly [string, string[]])[];
}

function maxLengthOf({ maxLength }: Options): number {
  return typeof maxLength === 'number' ? maxLength : MAX_LENGTH;
}

/** Why the values under one name are not to be read, if they are not. */
function refuse(values: readonly unknown[], { multiple, options }: Plan): FieldError | undefined {
  if (values.length > MAX_ENTRIES) return fault('invalid', 'Too many values were sent.');
  if (values.length > 1 && !multiple) return fault('invalid', 'Several values were sent in place of one.');
  if (!values.every((value) => typeof value === 'string')) return fault('invalid', 'A file was sent in place of text.');
  const limit = Math.max(MAX_LENGTH, maxLengthOf(options));
  return values.some((text) => text.length > limit) ? tooLong() : undefined;
}

/** Gives an error the field's own message for its code, if it has one, and fills in the options. */
function word({ code, message }: FieldError, options: Options): FieldError {
  const template = (options.messages as Messages | undefined)?.[code as keyof Messages] ?? message;
  const filled = template.replace(/%([A-Za-z_]\w*)%/g, (placeholder, name: string) => {
    const value = name === 'maxLength' ? maxLengthOf(options) : options[name];
    return isScalar(value) ? String(value) : placeholder;
  });
  return fault(code, filled);
}

async function runCallbacks(value: unknown, { name, validate, transform }: Options): Promise<Outcome> {
  const message: unknown = typeof validate === 'function' && (await validate(value));
  if (message && typeof message === 'string') return fault('custom', message);
  // A predicate would otherwise let everything through.
  if (message) throw new InvalidOptionsError(`"validate" of the field "${name}" must return a message or undefined.`);
  return { value: typeof transform === 'function' ? await transform(value) : value };
}

async function read(plan: Plan, texts: readonly string[], load: Parameters<Plan['read']>[1]): Promise<Outcome> {
  const { options, inner } = plan;
  const reading = await plan.read(texts, load);
  if (!reading) {
    if (options.required) return word(fault('required', 'This field is required.'), options);
    const { emptyValue = null } = options;
    // One caller's `push` must not show in the next one's value.
    return { value: Array.isArray(emptyValue) ? [...emptyValue] : emptyValue };
  }
  if ('code' in reading) return word(reading, options);
  const outcome = inner ? await runCallbacks(reading.value, inner) : reading;
  return 'code' in outcome ? outcome : runCallbacks(outcome.value, options);
}

export async function parseField(
  plan: Plan,
  data: FormData | URLSearchParams,
  load: (loader: Loader) => Promise<unknown>,
): Promise<ParsedField> {
  const entries: [string, string[]][] = [];
  let refusal: FieldError | undefined;
  for (const name of plan.entries) {
    const values = data.getAll(name);
    const refused = refuse(values, plan);
    if (refused) refusal ??= refused;
    else entries.push([name, values as string[]]);
  }
  const submitted = plan.secret ? [] : entries.filter(([, texts]) => texts.length > 0);
  if (refusal) return { outcome: word(refusal, plan.options), submitted };
  const texts = entries.flatMap(([, values]) => (plan.multiple ? values : [values[0] ?? '']));
  return { outcome: await read(plan, texts, load), submitted };
}
