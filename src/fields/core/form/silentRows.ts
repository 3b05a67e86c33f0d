import type { FieldPlan } from '../type/plan.js';
import { pathOf, type Step } from './paths.js';

/** Whether a browser may send nothing for a field: it is all boxes or, where those count, lists. */
export function mayBeSilent(plan: FieldPlan, countsLists: boolean): boolean {
  if (plan.shape === 'list') return countsLists;
  if (plan.shape !== 'group') return plan.shape === 'entry' && !!plan.mayBeUnsent;
  return plan.enabled.every((member) => mayBeSilent(member.plan, countsLists));
}

/** The path of a field's row, if that would vanish without a mark. */
export function markedRowOf(steps: readonly Step[]): string | undefined {
  const { plan } = steps.at(-1)!;
  if (plan.shape === 'group' || plan.options.disabled || !mayBeSilent(plan, true)) return undefined;
  const toRow = steps.slice(0, steps.map((step) => step.plan.shape).lastIndexOf('list', -2) + 2);
  const isInRow = toRow.at(-2)?.plan.shape === 'list';
  return isInRow && mayBeSilent(toRow.at(-1)!.plan, true) ? pathOf(toRow) : undefined;
}
