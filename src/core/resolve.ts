import { produce } from './callbacks.js';
import { checkInput, checkRules, checkValue, raiseDeprecation, reportMissing } from './checks.js';
import { isMissing, type ComputedDefault, type Option } from './declaration.js';
import { NoSuchOptionError, OptionDefinitionError } from './errors.js';
import { DONE, FAULTY, pathOf, type Frame, type Layer } from './frame.js';
import { resolveGroup } from './groups.js';
import { keepStyle, passes, pile, takeLayer } from './layers.js';
import { isSame, isSameStyle, own, put, type Data } from './objects.js';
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

function cycleError({ plan, states }: Frame, { slot, name }: Option): Error {
  const cycle = plan.options
    .filter((option) => states[option.slot]! >= states[slot]!)
    .sort((a, b) => states[a.slot]! - states[b.slot]!)
    .map((option) => printName(option.name));
  return new OptionDefinitionError(`These options depend on each other: ${cycle.join(' -> ')} -> ${printName(name)}.`);
}

/** Resolves an active option, once. */
function settle(frame: Frame, option: Option): void {
  const { run, states } = frame;
  const { slot } = option;
  const state = states[slot];
  if (state) {
    if (state > 0) throw cycleError(frame, option);
    return;
  }
  const { faults } = run;
  let outcome: number | undefined;
  states[slot] = ++run.clock;
  try {
    frame.values[slot] = evaluate(frame, option);
    outcome = run.faults === faults ? DONE : FAULTY;
  } finally {
    // A callback that catches an exception must not leave the option looking like part of a cycle.
    states[slot] = outcome;
  }
}

function valueOf({ values }: Frame, option: Option): unknown {
  const value = values[option.slot];
  return value === undefined && option.step < 0 ? option.fallback : value;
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
  if (frame.states[option.slot] === FAULTY) frame.run.faults++;
  if (!quiet && frame.unraised?.has(name)) {
    const value = frame.unraised.get(name);
    frame.unraised.delete(name);
    raiseDeprecation(frame, option, value);
  }
  return valueOf(frame, option);
}

/** Notes the input after aliases and layers, before results take its place. */
function noteGiven(frame: Frame): void {
  const given = (frame.given ??= {});
  for (const name of Object.keys(frame.result)) put(given, name, frame.result[name]);
  for (const { name, slot, groups, aliasOf } of frame.plan.options) {
    const value = frame.values[slot];
    if (value !== undefined && aliasOf === undefined) put(given, name, groups ? (value as Layer).value : value);
  }
}

/** Resolves one object. With a memo, a result that equals the last one is the last one. */
export function resolveFrame(frame: Frame): Data {
  const { plan, result, memo, last } = frame;
  const { checks } = frame.run;
  const hasRules = checks && plan.declaration.rules;
  const outer = plan.frame;
  plan.frame = frame;
  try {
    takeLayer(frame, frame.layer);
    if (memo) keepStyle(frame, memo);
    if (checks) checkInput(frame);
    if (hasRules || frame.given) noteGiven(frame);
    for (const option of plan.active) settle(frame, option);
    if (hasRules) checkRules(frame);
  } finally {
    plan.frame = outer;
    // A callback may keep `options`, which must not keep every earlier render alive.
    frame.last = undefined;
  }
  for (const option of plan.options) {
    const value = valueOf(frame, option);
    if (value !== undefined) put(result, option.name, value);
  }
  return last && isSame(last.result, result) ? (memo!.result = last.result) : result;
}
