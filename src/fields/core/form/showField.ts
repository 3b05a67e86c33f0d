import { NoSuchOptionError } from '../../../core/index.js';
import { ROW_MARK } from '../read/rowMark.js';
import { withoutUndefined } from '../type/overlay.js';
import type { EntryPlan, FieldPlan, Options } from '../type/plan.js';
import { toValidator } from '../type/validator.js';
import type { Failure, ParseResult } from '../types/error.js';
import type { ResolvedField } from '../types/resolvedField.js';
import { inheritedDefault } from './defaultValues.js';
import { joinPath, locate, pathOf, type Step } from './paths.js';
import { rowsThatCame } from './rowsThatCame.js';
import { markedRowOf } from './silentRows.js';

type Result = ParseResult | null | undefined;

// A path may be `__proto__` or `constructor`.
function own<Value>(record: Readonly<Record<string, Value | undefined>> | undefined, name: string): Value | undefined {
  return record && Object.hasOwn(record, name) ? record[name] : undefined;
}

/** The names that a field is submitted under. */
function entryNames({ parts }: EntryPlan, path: string): string[] {
  return parts ? Array.from(parts.keys(), (key) => `${path}.${key}`) : [path];
}

/** Of each control in a field that a browser always sends, whether it came. Rows inside are passed over. */
function arrivals(plan: FieldPlan, path: string, failure: Failure): boolean[] {
  if (plan.shape === 'group')
    return [...plan.fields].flatMap(([key, one]) => arrivals(one, joinPath(path, key), failure));
  if (plan.shape !== 'entry' || plan.mayBeUnsent || plan.secret || plan.options.disabled) return [];
  return [!!own(failure.errors, path) || entryNames(plan, path).some((name) => own(failure.submitted, name))];
}

/** The steps from the outermost row that was added after the failure, if the field is in one. */
function stepsInNewRow(steps: readonly Step[], failure: Failure): Step[] | undefined {
  const at = steps.findIndex(({ plan }, level) => {
    if (steps[level - 1]?.plan.shape !== 'list') return false;
    const came = arrivals(plan, pathOf(steps.slice(0, level + 1)), failure);
    return came.length > 0 && !came.includes(true);
  });
  return at < 0 ? undefined : steps.slice(at);
}

/** What was submitted, as a `defaultValue`. An absent entry was cleared, and must not go back to the default. */
function submittedValue(plan: EntryPlan, path: string, { submitted }: Failure): unknown {
  const sent = entryNames(plan, path).map((name) => own(submitted, name) ?? []);
  const values = sent.map((texts) => (plan.multiple ? texts : (texts[0] ?? '')));
  return plan.parts ? values : values[0];
}

/** A field's plan, its props but for what was submitted, and what a failure lays over those. */
function stateOf(steps: Step[], path: string, result: Result): { plan: FieldPlan; props: Options; state: Options } {
  const { plan } = steps.at(-1)!;
  const propsWith = (defaultValue: unknown): Options => ({
    ...plan.props,
    ...withoutUndefined({ defaultValue, validate: toValidator(plan.props.validate) }),
    name: path,
  });
  if (result?.ok !== false) return { plan, props: propsWith(inheritedDefault(steps)), state: {} };

  const isPart = steps.at(-2)?.plan.shape === 'entry';
  const error = own(result.errors, isPart ? pathOf(steps.slice(0, -1)) : path)?.message;
  // Both controls of a repeated field are marked, and the first has the message.
  const marks = error === undefined ? {} : isPart && path.endsWith('.second') ? { 'aria-invalid': true } : { error };
  if (plan.shape !== 'entry' || plan.secret || plan.options.disabled || !result.submitted) {
    return { plan, props: propsWith(inheritedDefault(steps)), state: marks };
  }
  const inNewRow = entryNames(plan, path).some((name) => own(result.submitted, name))
    ? undefined
    : stepsInNewRow(steps, result);
  const props = propsWith(inheritedDefault(inNewRow ?? steps));
  const keepsDefault = inNewRow && (props.defaultValue ?? (plan.inner ?? plan.options).defaultValue) !== undefined;
  return { plan, props, state: keepsDefault ? marks : { ...marks, defaultValue: submittedValue(plan, path, result) } };
}

export function propsOf(form: FieldPlan, path: string, result: Result): Options {
  const steps = locate(form, path);
  const { plan, props, state } = stateOf(steps, path, result);
  const row = markedRowOf(steps);
  // A frame has no use for the fields inside, and a server component could not pass them to it.
  const { fields, field, ...framing } = props;
  return {
    ...(plan.shape === 'group' || plan.shape === 'list' ? framing : props),
    ...state,
    ...(row && { [ROW_MARK]: row }),
  };
}

export function fieldOf(form: FieldPlan, path: string, result: Result): ResolvedField {
  if (path === '')
    return form.present({}, { error: result?.ok === false ? own(result.errors, '')?.message : undefined });
  const { plan, props, state } = stateOf(locate(form, path), path, result);
  return plan.present(props, state);
}

function givenRows(form: FieldPlan, steps: readonly Step[], path: string, result: Result): number[] {
  const { plan } = steps.at(-1)!;
  const failure = result?.ok === false && !plan.options.disabled ? result : undefined;
  if (failure) {
    const came = rowsThatCame(form, failure, path);
    if (came.length > 0 || !stepsInNewRow(steps, failure)) return came;
  }
  const inherited = inheritedDefault((failure && stepsInNewRow(steps, failure)) ?? steps);
  const rows = inherited === undefined ? plan.options.defaultValue : inherited;
  return Array.isArray(rows) ? [...rows.keys()] : [];
}

export function rowsOf(form: FieldPlan, path: string, result: Result): number[] {
  const steps = locate(form, path);
  const { shape, options } = steps.at(-1)!.plan;
  if (shape !== 'list') throw new NoSuchOptionError(`The field ${JSON.stringify(path)} is no list, so it has no rows.`);
  const rows = new Set(givenRows(form, steps, path, result));
  // Past the last safe integer, the lowest free numbers serve.
  for (let next = ([...rows].at(-1) ?? -1) + 1; rows.size < Number(options.min); next++) {
    if (!Number.isSafeInteger(next)) next = 0;
    rows.add(next);
  }
  return [...rows].sort((a, b) => a - b);
}
