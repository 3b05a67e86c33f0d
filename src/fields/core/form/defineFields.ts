import { InvalidOptionsError, OptionsResolver } from '../../../core/index.js';
import { isObject } from '../../../core/shared/objects.js';
import { planFields } from '../nested/planFields.js';
import { base } from '../type/base.js';
import type { FieldPlan, Options } from '../type/plan.js';
import type { ParseResult } from '../types/error.js';
import type { Field } from '../types/field.js';
import type { FieldSet, FieldSetSettings, RuledSettings } from '../types/form.js';
import { refuseClashes } from './clashes.js';
import { failForm, parseForm } from './parseForm.js';
import { fieldOf, propsOf, rowsOf } from './showField.js';
import type { Loads } from './submission.js';

/** A form, as `useForm` sees it. */
export interface PlannedForm {
  readonly plan: FieldPlan;
  parse(data: FormData, loads: Loads): Promise<ParseResult>;
}

function readSettings(settings: object): { defaults: Options; validate: unknown } {
  const { defaults = {}, validate } = new OptionsResolver('defineFields')
    .setDefined(['defaults', 'validate'])
    .setAllowedTypes('defaults', 'object')
    .setAllowedTypes('validate', 'function')
    .resolve(settings);
  base.resolver.resolve({ ...defaults, name: 'defaults' });
  return { defaults: defaults as Options, validate };
}

/** A form is a group with no options, at the path `''`. */
function planForm(fields: unknown, defaults: Options): FieldPlan {
  if (!isObject(fields)) throw new InvalidOptionsError('defineFields takes an object of fields by name.');
  const members = planFields(fields, { path: '', defaults });
  refuseClashes(members.fields);
  const present: FieldPlan['present'] = (_, { error }) => ({ label: undefined, help: undefined, error });
  return { shape: 'group', props: {}, options: {}, ...members, present };
}

/**
 * Defines the fields of a form, each under its key as `name`, with a rule across them. Its messages are by path, and
 * that under `''` is the form's own.
 *
 * @example
 * defineFields(
 *   { business: checkboxType(), vat: textType() },
 *   { validate: ({ business, vat }) => (business && !vat ? { vat: 'A business needs a VAT number.' } : undefined) },
 * );
 */
export function defineFields<Fields extends Record<string, Field>>(
  fields: Fields,
  settings: RuledSettings<Fields>,
): FieldSet<Fields, ''>;
/**
 * Defines the fields of a form, each under its key as `name`. Wrong options throw here, as they do in `resolve`.
 *
 * @example
 * const signup = defineFields({ age: integerType({ required: true, min: 18 }) }, { defaults: { locale: 'de' } });
 * const result = await signup.parse(new URLSearchParams('age=42')); // { ok: true, values: { age: 42 } }
 */
export function defineFields<Fields extends Record<string, Field>>(
  fields: Fields,
  settings?: FieldSetSettings<Fields>,
): FieldSet<Fields>;
export function defineFields(fields: Record<string, Field>, settings: object = {}): object {
  const { defaults, validate } = readSettings(settings);
  const form = planForm(fields, defaults);
  return {
    '~form': { plan: form, parse: (data, loads) => parseForm(form, data, validate, loads) } satisfies PlannedForm,
    parse: (data: FormData | URLSearchParams) => parseForm(form, data, validate),
    fail: (data: FormData | URLSearchParams, messages: unknown) => failForm(form, data, messages),
    props: (path: string, result?: ParseResult) => propsOf(form, path, result),
    field: (path: string, result?: ParseResult) => fieldOf(form, path, result),
    rows: (path: string, result?: ParseResult) => rowsOf(form, path, result),
  };
}
