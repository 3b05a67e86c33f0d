import { reportUndeclared } from './checks.js';
import { admits, type Option } from './declaration.js';
import type { Frame, Layer, Source } from './frame.js';
import { combine, type Memo } from './memo.js';
import { hasOwn, isPlain, isSameStyle, own, put, type Data } from './shared/objects.js';
import { isMergedByName } from './plan.js';

/** Whether an undeclared name passes with no issue. */
export function passes({ plan, run, parent }: Frame, name: string): boolean {
  const { removed, extras } = plan.declaration;
  return !removed?.has(name) && (extras === true || (!parent && run.lenient?.(name)) || !!extras?.(name));
}

function merge(name: string, lower: unknown, higher: unknown): unknown {
  if (name === 'className' && typeof lower === 'string' && typeof higher === 'string') {
    return lower && higher ? `${lower} ${higher}` : lower + higher;
  }
  if (name !== 'style' || !isPlain(lower) || !isPlain(higher)) return higher;
  const style = { ...lower };
  for (const key of Object.keys(higher)) if (higher[key] !== undefined) put(style, key, higher[key]);
  return style;
}

/** Groups and entries are merged later, by their own options. Until then their layers pile up. */
export const pile = (value: unknown, source: Source, lower?: Layer): Layer => ({
  value,
  source,
  lower: lower && isPlain(lower.value) && isPlain(value) ? lower : undefined,
});

/** What an option holds once `value` is laid over `lower`. */
function overlay(frame: Frame, option: Option, lower: unknown, value: unknown, source: Source): unknown {
  const { merger, groups, name } = option;
  if (!merger || lower === undefined) return groups ? pile(value, source, lower as Layer) : merge(name, lower, value);
  const merged = combine(frame, merger, groups ? (lower as Layer).value : lower, value);
  return groups && merged !== undefined ? pile(merged, source) : merged;
}

function takeUndeclared(frame: Frame, name: string, value: unknown, source: Source): void {
  const { run, result, plan } = frame;
  const { removed, ignoreUndefined } = plan.declaration;
  // Unchecked props need the test only where a name could be dropped.
  if ((run.checks || ignoreUndefined || removed) && !passes(frame, name)) {
    if (ignoreUndefined) return;
    if (run.checks) reportUndeclared(frame, name, source);
    if (!run.lenient || removed?.has(name)) return;
  }
  // `createElement` copies props by assignment, which would make this key a prototype.
  if (name === '__proto__' && run.lenient) return;
  put(result, name, isMergedByName(name) ? merge(name, own(result, name), value) : value);
}

/** The input, with the value of each old name under its new one too. */
function applyAliases(frame: Frame, input: Data): Data {
  for (const { name, aliasOf, map } of frame.plan.aliases) {
    const value = own(input, name);
    if (value !== undefined && own(input, aliasOf!) === undefined) {
      input = { ...input, [aliasOf!]: map ? combine(frame, map, value) : value };
    }
  }
  return input;
}

/** Writes the layers into the frame's slots, lowest first. */
export function takeLayer(frame: Frame, { value: given, source, lower }: Layer): void {
  if (lower) takeLayer(frame, lower);
  const { plan, values, sources } = frame;
  const { checks } = frame.run;
  const { options } = plan.declaration;
  const input = plan.aliases.length ? applyAliases(frame, given as Data) : (given as Data);
  for (const name in input) {
    if (!hasOwn(input, name)) continue;
    const value = input[name];
    if (value === undefined) continue;
    const option = options.get(name);
    sources?.set(name, source);
    if (option === undefined) {
      takeUndeclared(frame, name, value, source);
    } else if (option.merges) {
      values[option.slot] = overlay(frame, option, values[option.slot], value, source);
    } else {
      values[option.slot] = value;
      if (checks && option.step < 0 && !admits(option, value)) frame.isSuspect = true;
    }
  }
}

/** Swaps an incoming `style` for the last one if their keys are equal, before any callback reads it. */
export function keepStyle({ plan, values, result, last }: Frame, memo: Memo): void {
  const option = plan.declaration.options.get('style');
  const style = option ? values[option.slot] : result.style;
  if (style === undefined || option?.groups) return;
  memo.style = isSameStyle(last?.style, style) ? last!.style : style;
  if (option) values[option.slot] = memo.style;
  else result.style = memo.style;
}
