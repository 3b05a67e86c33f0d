import type { Issue } from '../core/issue.js';
import { DECLARATION } from '../core/keys.js';
import { isNews } from '../core/log.js';
import { remember, type Memo } from '../core/memo.js';
import { hasOwn, isObject, isSame, isSameStyle, type Data } from '../core/shared/objects.js';
import { isMergedByName, type Plan } from '../core/plan.js';
import { titled } from '../core/wording.js';
import { isCached, resolverOf } from './cache.js';
import { openProps } from './openProps.js';
import { resolveAndReport, startRun } from './reporting.js';
import type { Scope } from './scope.js';

/** A component instance's last resolution, with all that went into it. */
export interface Instance {
  readonly source: object;
  readonly name: string | undefined;
  readonly defaults: unknown;
  readonly scope: Scope | undefined;
  readonly memo: Memo;
  /** Absent if the props were not checked. */
  readonly issues: readonly Issue[] | undefined;
  /** For how many resolutions in a row the resolver has been a new one. */
  readonly novelty: number;
  props: Data;
  /** The props as a flat list of names and values, which is faster to compare. Made at the first re-render. */
  seen: unknown[] | undefined;
}

function flatten(props: Data): unknown[] {
  const seen: unknown[] = [];
  for (const name in props) seen.push(name, props[name]);
  return seen;
}

/** Whether a prop goes into the result as it is, and has no effect on the rest. */
function standsAlone({ declaration, watched }: Plan, name: string): boolean {
  const option = declaration.options.get(name);
  return (option ? option.step < 0 : !isMergedByName(name)) && !watched?.has(name);
}

/** The result for new props, if they equal the last ones or (unchecked) differ only in props that stand alone. */
function patch(instance: Instance, props: Data, seen: unknown[]): Data | undefined {
  const { plan, result: last } = instance.memo;
  let result = last;
  let index = 0;
  for (const name in props) {
    if (seen[index] !== name) return;
    const value = props[name];
    const old = seen[index + 1];
    index += 2;
    if (Object.is(value, old) || (name === 'style' && isSameStyle(value, old))) continue;
    if (instance.issues || value === undefined || old === undefined) return;
    if (!hasOwn(props, name) || !hasOwn(last, name) || !standsAlone(plan, name)) return;
    if (result === last) result = { ...last };
    result[name] = seen[index - 1] = value;
  }
  return index === seen.length ? result : undefined;
}

/** Brings the instance up to date with no resolution, if it can. */
export function reuse(instance: Instance, props: Data, defaults: unknown): boolean {
  const old = instance.defaults;
  if (old !== defaults && !(isObject(old) && isObject(defaults) && isSame(old, defaults))) return false;
  if (instance.props === props) return true;
  const result = patch(instance, props, (instance.seen ??= flatten(instance.props)));
  if (!result) {
    instance.seen = undefined;
    return false;
  }
  instance.props = props;
  instance.memo.result = result;
  return true;
}

/** Resolves and reports, drawing on the last resolution. */
export function resolveInstance(
  source: object,
  props: Data,
  name: string | undefined,
  defaults: unknown,
  scope: Scope | undefined,
  last: Instance | undefined,
): Instance {
  const novelty = last && last.source !== source && !isCached(source) ? last.novelty + 1 : 0;
  const declaration = resolverOf(source)[DECLARATION];
  const component = name ?? declaration.name;
  const run = startRun(component, scope?.check);
  // One new resolver may be a switch to another that lasts.
  if (novelty > 1 && run.checks && isNews(component)) {
    console.warn(titled(component, 'The resolver is made anew at each render. Declare it outside the component.'));
  }
  const frame = openProps(run, declaration, props, defaults, scope?.layersFor(declaration, component));
  const memo = remember(frame, last?.memo);
  resolveAndReport(frame, scope?.onIssue);
  const issues = run.checks ? run.issues : undefined;
  return { source, name, defaults, scope, memo, issues, novelty, props, seen: undefined };
}
