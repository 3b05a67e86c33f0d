import { NoSuchOptionError } from '../../../core/index.js';
import type { FieldPlan } from '../type/plan.js';

/** One level of a path: a field, and the key or row index that leads to it. */
export interface Step {
  readonly key: string;
  readonly plan: FieldPlan;
}

export const joinPath = (outer: string, key: string | number): string => (outer === '' ? `${key}` : `${outer}.${key}`);

export const pathOf = (steps: readonly Step[]): string => steps.map(({ key }) => key).join('.');

export function isIndex(text: string): boolean {
  const index = Number(text);
  return Number.isSafeInteger(index) && index >= 0 && `${index}` === text;
}

/** The fields directly inside one that names them by key. */
export function membersOf(plan: FieldPlan): ReadonlyMap<string, FieldPlan> | undefined {
  return plan.shape === 'group' ? plan.fields : plan.shape === 'entry' ? plan.parts : undefined;
}

/** Whether a field is submitted under its own path. */
export function isControl(plan: FieldPlan): boolean {
  return plan.shape !== 'list' && !membersOf(plan);
}

function traceThrough(step: Step, path: string, isEnd: (plan: FieldPlan) => boolean): Step[] | undefined {
  if (step.key === path) return isEnd(step.plan) ? [step] : undefined;
  const steps = trace(step.plan, path.slice(step.key.length + 1), isEnd);
  return steps && [step, ...steps];
}

/** The steps from a field down a relative path, to a field that `isEnd` admits. A key may hold dots of its own. */
export function trace(
  from: FieldPlan,
  path: string,
  isEnd: (plan: FieldPlan) => boolean = () => true,
): Step[] | undefined {
  if (from.shape === 'list') {
    const dot = path.indexOf('.');
    const index = dot < 0 ? path : path.slice(0, dot);
    return isIndex(index) ? traceThrough({ key: index, plan: from.row }, path, isEnd) : undefined;
  }
  const members = membersOf(from);
  const exact = members?.get(path);
  if (exact && isEnd(exact)) return [{ key: path, plan: exact }];
  for (const key of members?.keys() ?? []) {
    const isOnTheWay = path[key.length] === '.' && path.startsWith(key);
    const steps = isOnTheWay && traceThrough({ key, plan: members!.get(key)! }, path, isEnd);
    if (steps) return steps;
  }
}

/** Each field inside one, with the segments of its path. `null` stands for any index. */
export function* walk(
  from: FieldPlan,
  outer: readonly (string | null)[] = [],
): Generator<[(string | null)[], FieldPlan]> {
  const members = from.shape === 'list' ? [[null, from.row] as const] : (membersOf(from) ?? []);
  for (const [key, plan] of members) {
    const segments = [...outer, ...(key === null ? [null] : key.split('.'))];
    yield [segments, plan];
    yield* walk(plan, segments);
  }
}

export const printSegments = (segments: readonly (string | null)[]): string =>
  segments.map((segment) => segment ?? '0').join('.');

/** The steps to a field of a form, which must have it. */
export function locate(form: FieldPlan, path: string): Step[] {
  const steps = trace(form, String(path));
  if (steps) return steps;
  const paths = Array.from(walk(form), ([segments]) => `"${printSegments(segments)}"`).join(', ');
  throw new NoSuchOptionError(`There is no field ${JSON.stringify(path)}. The fields are: ${paths}.`);
}
