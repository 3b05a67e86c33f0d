// Holds what the layers gave a component, or a group, against the members of its props type.
import { findingsOf, isFaulty, layerOf, report, writtenValue } from '../check/findings.js';
import { hasDefault, isAlias } from '../declare/declaration.js';
import * as messages from '../issues/messages.js';
import { pathOf } from '../issues/path.js';
import { hasOwn, store } from '../shared/objects.js';
import { isCheck } from '../shared/schema.js';
import type { ObjectState } from '../stages/state.js';
import { Judge, propOf, weightOf } from './Judge.js';
import type { ObjectShape, PropShape } from './shape.js';
import { accept, include, nearest, refuse, type Verdict } from './verdict.js';
import { toOption } from './wording.js';

/** One judge serves all objects of a resolution, so that its limits are the input's. */
const judges = /* @__PURE__ */ new WeakMap<object, Judge>();

export function judgeFor(state: ObjectState): Judge {
  const findings = findingsOf(state);
  if (!judges.has(findings))
    judges.set(findings, new Judge(findings.isStrict, !!findings.settings.nullIsAbsent, findings));
  return judges.get(findings)!;
}

/** Whether the compiler would take the value. */
const compiles = (state: ObjectState, prop: PropShape, value: unknown): boolean =>
  !new Judge(false, false, findingsOf(state)).judge(prop, value).distance;

/** An alias, and a name that is ignored, are in the layers alone. */
const givenValue = (state: ObjectState, name: string): unknown =>
  hasOwn(state.values, name) ? state.values[name] : writtenValue(state, name);

function judgeAbsent(state: ObjectState, name: string, prop: PropShape): Verdict {
  const option = state.plan.declaration.options.get(name);
  // In a union, a default serves only the members that it fits.
  const isFilled =
    option &&
    (option.groups ||
      option.computed ||
      isAlias(option) ||
      (hasDefault(option) && compiles(state, prop, option.fallback)));
  // React keeps `key` for itself, and under `forwardRef` also `ref`.
  const isReacts = !state.place && !findingsOf(state).isStrict && (name === 'key' || name === 'ref');
  return isFilled || isReacts || isFaulty(state, name)
    ? accept(undefined)
    : judgeFor(state).judgeMember(name, prop, undefined);
}

/** A hand-written check wins. But a predicate or a schema is written for the type's values, and gets no others. */
function judgeGiven(state: ObjectState, name: string, prop: PropShape, value: unknown, isUnion: boolean): Verdict {
  const option = state.plan.declaration.options.get(name);
  const { types, values, groups, validator, deprecation, info = prop.info } = option ?? {};
  const isWritten = types || groups || validator || values?.includes(value) || (values && !values.some(isCheck));
  // A union's members are told apart by their tags, whatever the chain says of those.
  const isTag = isUnion && weightOf(prop) > 1;
  const isSettled = isTag
    ? false
    : isWritten || findingsOf(state).ofProps?.isAllowed(state, name, value) || (values && compiles(state, prop, value));
  const { deprecated, ...current } = prop;
  const verdict = isSettled
    ? accept(value)
    : judgeFor(state).judgeMember(name, { ...current, ...(info && { info }) }, value);
  if (deprecated === undefined || deprecation || layerOf(state, name)?.source === 'resolver') return verdict;
  const word = (): string => messages.deprecated({ ...option, ...toOption(name, prop) }, deprecated);
  return { ...verdict, findings: [...verdict.findings, ...refuse(value, 'deprecated', word).findings] };
}

function judgeMember(state: ObjectState, member: ObjectShape, members: readonly ObjectShape[]): Verdict {
  const { options, removed } = state.plan.declaration;
  const judge = judgeFor(state);
  const isUnion = members.length > 1;
  const changes = new Map<string, unknown>();
  const verdict = accept(changes);
  const isFittingElsewhere = (name: string, value: unknown): boolean =>
    members.some((other) => other !== member && propOf(other, name) && compiles(state, propOf(other, name)!, value));

  for (const name of new Set([...Object.keys(member.props), ...Object.keys(state.values)])) {
    if (removed?.has(name) && !options.has(name)) continue;
    const value = givenValue(state, name);
    const isIndexed = member.index && !member.foreign?.includes(name) && !options.has(name);
    const prop = propOf(member, name) ?? (isIndexed ? { shape: member.index! } : undefined);
    if (!prop) {
      const isOfOtherMember = judge.isStrict && members.some((other) => propOf(other, name));
      if (isOfOtherMember) include(verdict, name, judge.refuseName(member, name, value));
      continue;
    }
    const inner = value === undefined ? judgeAbsent(state, name, prop) : judgeGiven(state, name, prop, value, isUnion);
    // The compiler sees the caller's props alone, and a theme serves all members.
    const isTheme = isUnion && value !== undefined && layerOf(state, name)?.source !== 'props';
    if (inner.distance && isTheme && isFittingElsewhere(name, value)) continue;
    include(verdict, name, inner, weightOf(prop));
    if (!Object.is(inner.value, value) && hasOwn(state.values, name)) changes.set(name, inner.value);
  }
  return verdict;
}

export function checkMembers(state: ObjectState, members: readonly ObjectShape[]): void {
  const verdict = nearest(members, (member) => judgeMember(state, member, members));
  if (!verdict) return;
  for (const { code, keys, word } of verdict.findings) {
    const [name, ...rest] = keys;
    const source = rest.length ? layerOf(state, name as string)?.source : undefined;
    if (code === 'absent') findingsOf(state).settings.onAbsent?.(pathOf(state, ...keys));
    else report(state, name as string, code, word, source, ...rest);
  }
  for (const [name, value] of verdict.value as Map<string, unknown>) store(state.values, name, value);
}
