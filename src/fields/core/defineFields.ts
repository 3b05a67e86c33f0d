import { InvalidOptionsError, NoSuchOptionError, OptionDefinitionError, OptionsResolver } from '../../core/index.js';
import { isObject } from '../../core/shared/objects.js';
import { base } from './base.js';
import { isField, isType, type Options, type Plan } from './behavior.js';
import { awaitLoad, type Loader } from './choice/loader.js';
import { parseField } from './parseField.js';
import { planField } from './planField.js';
import type { Field } from './types/field.js';
import type { FieldSet, FieldSetSettings, ParseResult } from './types/form.js';

// Names are data, and may be `__proto__` or `constructor`: hence the maps, `Object.fromEntries` and `own`.

type Plans = ReadonlyMap<string, Plan>;

function own<Value>(record: Readonly<Record<string, Value>> | undefined, name: string): Value | undefined {
  return record && Object.hasOwn(record, name) ? record[name] : undefined;
}

function readDefaults(settings: FieldSetSettings): Options {
  new OptionsResolver('defineFields').setDefined('defaults').setAllowedTypes('defaults', 'object').resolve(settings);
  const { defaults = {} } = settings;
  base.resolver.resolve({ ...defaults, name: 'defaults' });
  return defaults;
}

function planAll(fields: Record<string, Field>, defaults: Options): Plans {
  if (!isObject(fields)) {
    throw new InvalidOptionsError('defineFields takes an object of fields by name.');
  }
  const plans = new Map<string, Plan>();
  const owners = new Map<string, string>();
  for (const [name, field] of Object.entries<unknown>(fields)) {
    if (!isField(field)) {
      const problem = isType(field) ? 'is a type, not a field' : 'is not a field';
      throw new InvalidOptionsError(`"${name}" ${problem}. Call a type to get one, as in textType().`);
    }
    const plan = planField(field, name, defaults);
    for (const entry of plan.entries) {
      if (owners.has(entry)) {
        throw new OptionDefinitionError(`The fields "${owners.get(entry)}" and "${name}" both read "${entry}".`);
      }
      owners.set(entry, name);
    }
    plans.set(name, plan);
  }
  return plans;
}

async function parse(plans: Plans, data: FormData | URLSearchParams): Promise<ParseResult> {
  if (typeof data?.getAll !== 'function') {
    throw new TypeError(
      'parse takes a FormData or a URLSearchParams. With useActionState, that is the second argument.',
    );
  }
  const loads = new Map<Loader, Promise<unknown>>();
  function load(loader: Loader): Promise<unknown> {
    const list = loads.get(loader) ?? awaitLoad(loader);
    loads.set(loader, list);
    return list;
  }

  const fields = await Promise.all(
    [...plans]
      .filter(([, plan]) => !plan.options.disabled)
      .map(async ([name, plan]) => ({ name, ...(await parseField(plan, data, load)) })),
  );
  const errors = fields.flatMap(({ name, outcome }) => ('code' in outcome ? [[name, outcome] as const] : []));
  if (errors.length > 0) {
    const submitted = Object.fromEntries(fields.flatMap((field) => field.submitted));
    return { ok: false, errors: Object.fromEntries(errors), submitted };
  }
  const values = fields.flatMap(({ name, outcome }) => ('value' in outcome ? [[name, outcome.value] as const] : []));
  return { ok: true, values: Object.fromEntries(values) };
}

/** What was submitted, as a `defaultValue`. An absent entry was cleared, and must not go back to the default. */
function shown({ entries, multiple }: Plan, submitted: Record<string, string[]>): unknown {
  const values = entries.map((entry) => own(submitted, entry) ?? []).map((all) => (multiple ? all : (all[0] ?? '')));
  return values.length > 1 ? values : values[0];
}

function props(plans: Plans, name: string, result: ParseResult | undefined): Options {
  const plan = plans.get(name);
  if (!plan) {
    const names = [...plans.keys()].map((known) => `"${known}"`).join(', ');
    throw new NoSuchOptionError(`There is no field "${name}". The fields are: ${names}.`);
  }
  if (result?.ok !== false) return { ...plan.props };
  const error = own(result.errors, name);
  const isShown = result.submitted && !plan.secret && !plan.options.disabled;
  return {
    ...plan.props,
    ...(error && { error: error.message }),
    ...(isShown && { defaultValue: shown(plan, result.submitted) }),
  };
}

/**
 * Defines the fields of a form, each under its key as `name`. Wrong options throw here, as they do in `resolve`.
 *
 * @example
 * const signup = defineFields({ age: integerType({ required: true, min: 18 }) }, { defaults: { locale: 'de' } });
 * const result = await signup.parse(new URLSearchParams('age=42')); // { ok: true, values: { age: 42 } }
 */
export function defineFields<Fields extends Record<string, Field>>(
  fields: Fields,
  settings: FieldSetSettings = {},
): FieldSet<Fields> {
  const plans = planAll(fields, readDefaults(settings));
  // The public types follow each field's options, which the inside treats alike.
  return {
    parse: (data: FormData | URLSearchParams) => parse(plans, data),
    props: (name: string, result?: ParseResult) => props(plans, name, result),
  } as never;
}
