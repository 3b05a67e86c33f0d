import { produce } from './callbacks.js';
import { checkInput, checkRules, checkValue, raiseDeprecation, reportMissing } from './checks.js';
import { hasDefault, isMissing, type ComputedDefault, type Option } from './declaration.js';
import { NoSuchOptionError, OptionDefinitionError } from './errors.js';
import { markFaulty, pathOf, type Frame, type Layer } from './frame.js';
import { resolveGroup } from './groups.js';
import { keepStyle, passes, pile, takeLayer } from './layers.js';
import { isSame, isSameStyle, own, put, type Data } from './shared/objects.js';
import { notDeclared, printName, printPath } from './wording.js';

function compute(options: Data, option: Option, computed: ComputedDefault | undefined): unknown {
  return computed ? computed.callback(options, () => compute(options, option, computed.earlier)) : option.fallback;
}

const computeDefault = (options: Data, option: Option): unknown => compute(options, option, option.computed);

/** An active option's result, by one fixed order: default, group, type, value, deprecation, normalizers. */
function evaluate(frame: Frame, option: Option): unknown {
  const { run } = frame;
  const { faults, lenient } = run;
  const { step, normalizers } = option;
  const given = frame.values[option.slot];
  let value = given;
  if (given === undefined) value = option.computed ? produce(frame, step, computeDefault, option) : option.fallback;
  if (!lenient && run.faults !== faults) return;

  if (value === undefined && (option.required || !option.groups)) {
    if (run.checks && option.required && !isMissing(option) && run.faults === faults) {
      reportMissing(frame, option, 'resolver');
    }
    return;
  }
  if (option.groups) {
    value = resolveGroup(frame, option, (given as Layer) ?? (value === undefined ? value : pile(value, 'resolver')));
  }

  if (run.checks && run.faults === faults) checkValue(frame, option, value);
  if (run.checks && option.deprecation) {
    // A callback is never handed a faulty value, but a text needs none.
    const canRaise = run.faults === faults || typeof option.deprecation.message !== 'function';
    if (given !== undefined && canRaise) raiseDeprecation(frame, option, value);
    else if (!lenient && canRaise) (frame.unraised ??= new Map()).set(option.name, value);
  }

  for (let index = 0; normalizers && index < normalizers.length && value !== undefined; index++) {
    if (!lenient && run.faults !== faults) return;
    value = produce(frame, step + 1 + index, normalizers[index]!, value);
  }
  if (option.aliasOf !== undefined) return;
  return option.name === 'style' && isSameStyle(frame.last?.result.style, value) ? frame.last!.result.style : value;
}

// An active option's state is unset, then the clock's time at its start, then this.
const DONE = -1;

function cycleError({ plan, values }: Frame, last: Option): Error {
  const startOf = (option: Option): number => values[option.slot + 1] as number;
  const cycle = plan.active
    .filter((option) => startOf(option) >= startOf(last))
    .sort((a, b) => startOf(a) - startOf(b));
  const names = [...cycle, last].map((option) => printName(option.name));
  return new OptionDefinitionError(`These options depend on each other: ${names.join(' -> ')}.`);
}

/** Resolves an active option, once. */
function settle(frame: Frame, option: Option): void {
  const { run, values } = frame;
  const { slot } = option;
  const state = values[slot + 1];
  if (state !== undefined) {
    if (state !== DONE) throw cycleError(frame, option);
    return;
  }
  const { faults } = run;
  let outcome: number | undefined;
  values[slot + 1] = ++run.clock;
  try {
    values[slot] = evaluate(frame, option);
    outcome = DONE;
  } finally {
    // A callback that catches an exception must not leave the option looking like part of a cycle.
    values[slot + 1] = outcome;
  }
  if (run.faults !== faults) markFaulty(frame, option);
}

function readUndeclared(frame: Frame, name: string): unknown {
  const { options, removed, ancestors } = frame.plan.declaration;
  if (!options.has(name)) {
    if (passes(frame, name)) return own(frame.result, name);
    if (ancestors && removed?.has(name)) return;
  }
  const names = frame.plan.options.filter((option) => option.aliasOf === undefined).map((option) => option.name);
  throw new NoSuchOptionError(`A callback read ${printPath(pathOf(frame, name))}, which${notDeclared(name, names)}`);
}

/** An option's final value, for a callback. A `quiet` read raises no deprecation. */
export function read(frame: Frame, name: string, quiet: boolean): unknown {
  const { plan } = frame;
  const option = plan.declaration.options.get(name);
  if (frame.memo) (plan.watched ??= new Set()).add(name);
  if (!option || option.aliasOf !== undefined) return readUndeclared(frame, name);
  if (option.step >= 0) settle(frame, option);
  if (frame.faulty?.has(name)) frame.run.faults++;
  if (!quiet && frame.unraised?.has(name)) {
    const value = frame.unraised.get(name);
    frame.unraised.delete(name);
    raiseDeprecation(frame, option, value);
  }
  return frame.values[option.slot];
}

/** Notes the input after aliases and layers, before results take its place. */
function noteGiven(frame: Frame): void {
  const given = (frame.given ??= {});
  for (const name of frame.sources!.keys()) {
    const option = frame.plan.declaration.options.get(name);
    const value = option ? frame.values[option.slot] : own(frame.result, name);
    if (value === undefined || option?.aliasOf !== undefined) continue;
    put(given, name, option?.groups ? (value as Layer).value : value);
  }
}

/** Resolves one object. With a memo, a result that equals the last one is the last one. */
export function resolveFrame(frame: Frame): Data {
  const { plan, values, result, memo, last } = frame;
  const { active, options } = plan;
  const { checks } = frame.run;
  const hasRules = checks && plan.declaration.rules;
  const outer = plan.frame;
  plan.frame = frame;
  try {
    takeLayer(frame, frame.layer);
    if (memo) keepStyle(frame, memo);
    if (checks) checkInput(frame);
    if (hasRules || frame.given) noteGiven(frame);
    for (let index = 0; index < active.length; index++) {
      const option = active[index]!;
      if (values[option.slot] !== undefined || hasDefault(option) || option.groups) settle(frame, option);
    }
    if (hasRules) checkRules(frame);
  } finally {
    plan.frame = outer;
    // A callback may keep `options`, which must not keep every earlier render alive.
    frame.last = undefined;
  }
  for (let index = 0; index < options.length; index++) {
    const option = options[index]!;
    const value = values[option.slot];
    if (value !== undefined) put(result, option.name, value);
  }
  return last && isSame(last.result, result) ? (memo!.result = last.result) : result;
}
