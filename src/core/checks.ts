import { guardGiven, invoke } from './callbacks.js';
import type { Option } from './declaration.js';
import { OptionDefinitionError } from './errors.js';
import { markFaulty, pathOf, type Frame, type Source } from './frame.js';
import * as messages from './messages.js';
import { isWithin } from './nearest.js';
import type { Data } from './shared/objects.js';
import { report } from './report.js';
import { isCheck, isSchema, type Schema } from './schema.js';
import { printName } from './wording.js';

const sourceOf = (frame: Frame, name: string): Source => frame.sources?.get(name) ?? 'resolver';

export function reportUndeclared(frame: Frame, name: string, source: Source): void {
  report(frame.run, 'undeclared', pathOf(frame, name), source, (where) =>
    messages.undeclared(where, name, frame.plan.declaration),
  );
}

export function reportMissing(frame: Frame, option: Option, source: Source): void {
  report(frame.run, 'missing', pathOf(frame, option.name), source, (where) => messages.missing(where, option));
}

function reportType(frame: Frame, option: Option, value: unknown): void {
  report(frame.run, 'invalid_type', pathOf(frame, option.name), sourceOf(frame, option.name), (where) =>
    messages.wrongType(where, value, option.types!, option),
  );
}

/** Tries the predicates and schemas on a value that is not among the listed ones. */
function checkByCallbacks(frame: Frame, option: Option, value: unknown): void {
  const { run } = frame;
  const { faults } = run;
  let reason: string | undefined;
  const passes = (check: unknown): unknown => {
    const answer = isSchema(check) ? check['~standard'].validate(value) : (check as (value: unknown) => Data)(value);
    if (typeof (answer as Data | undefined)?.then === 'function') {
      // Nothing waits for it, and a rejection must not end the process.
      Promise.resolve(answer).catch(() => {});
      throw new OptionDefinitionError(`A check of ${printName(option.name)} is async, which checks cannot be.`);
    }
    if (!isSchema(check)) return answer;
    const { issues } = answer as ReturnType<Schema['~standard']['validate']>;
    reason ??= issues?.[0]?.message;
    return !issues;
  };
  // A group's predicate can read `parent`, and is skipped like any other check.
  if (invoke(frame, () => option.values!.filter(isCheck).some(passes), value, true) || run.faults !== faults) return;
  report(run, 'invalid_value', pathOf(frame, option.name), sourceOf(frame, option.name), (where) =>
    messages.wrongValue(where, value, option, reason),
  );
}

/** Checks types, then values. A group's types are checked with its shape. */
export function checkValue(frame: Frame, option: Option, value: unknown): void {
  if (option.fits && !option.groups && !option.fits(value)) reportType(frame, option, value);
  else if (option.values && !option.values.includes(value)) checkByCallbacks(frame, option, value);
}

function checkTypos(frame: Frame): void {
  const { plan, sources, run } = frame;
  for (const name of Object.keys(frame.result)) {
    if (!frame.parent && run.lenient?.(name)) continue;
    const meant = plan.options.find(
      (option) =>
        !sources!.has(option.name) &&
        (option.name.toLowerCase() === name.toLowerCase() ||
          (option.name.length > 4 && isWithin(name, option.name, 1))),
    );
    if (meant) report(run, 'typo', pathOf(frame, name), sourceOf(frame, name), (where) => messages.typo(where, meant));
  }
}

/** The checks that wait for no callback: missing options, typos, and the values of all but the active options. */
export function checkInput(frame: Frame): void {
  const { plan, values, run } = frame;
  for (const option of plan.needed) {
    if (values[option.slot] !== undefined) continue;
    reportMissing(frame, option, frame.layer.source);
    markFaulty(frame, option);
  }
  if (plan.declaration.extras === true) checkTypos(frame);
  if (!frame.isSuspect) return;
  for (const option of plan.options) {
    const value = values[option.slot];
    const { faults } = run;
    if (option.step < 0 && value !== undefined) checkValue(frame, option, value);
    if (run.faults !== faults) markFaulty(frame, option);
  }
}

export function checkRules(frame: Frame): void {
  for (const rule of frame.plan.declaration.rules!) {
    const text = invoke(frame, rule, guardGiven(frame), true);
    if (!text) continue;
    report(frame.run, 'rule', pathOf(frame), frame.layer.source, (where) =>
      frame.parent ? `${where}: ${text}` : `${text}`,
    );
  }
}

/** Raises an option's deprecation, unless its callback finds none for this value. */
export function raiseDeprecation(frame: Frame, option: Option, value: unknown): void {
  const { name, deprecation } = option;
  const { message } = deprecation!;
  const source = sourceOf(frame, name);
  // A group's default is that group's input, but no component's user gave it.
  if (frame.run.lenient && source === 'resolver') return;
  const text = typeof message === 'function' ? invoke(frame, message, value, true) || '' : message;
  if (text === '') return;
  report(
    frame.run,
    'deprecated',
    pathOf(frame, name),
    source,
    (where) => messages.deprecated(where, option, text),
    deprecation,
  );
}
