import { MAX_NESTED_ROWS } from '../read/limits.js';
import type { FieldPlan, ListPlan } from '../type/plan.js';
import { walk } from './paths.js';
import { mayBeSilent } from './silentRows.js';
import { createArrival, type Arrival } from './sortEntries.js';

export type Row = readonly [index: number, arrival: Arrival];

export const NOTHING: Arrival = /* @__PURE__ */ createArrival();

/** Whether a sender has told of a box that is not ticked, by a row's mark or a hidden twin. */
function tellsOfUnticked(plan: FieldPlan, { entries, inside, isMarked }: Arrival): boolean {
  if (isMarked || (plan.shape === 'entry' && entries.some((entry) => entry === '' || plan.isTwin?.(entry))))
    return true;
  return (
    plan.shape === 'group' && [...(inside ?? [])].some(([key, one]) => tellsOfUnticked(plan.fields.get(key)!, one))
  );
}

/** The rows that came, in order. Past the list's limit, they are only good for counting. */
export function sortRows({ row, limit }: ListPlan, { entries, inside }: Arrival): Row[] {
  if (!inside) {
    // One empty entry is how Rails and others send no rows.
    if (entries.length === 1 && entries[0] === '') return [];
    return entries.slice(0, limit + 1).map((entry, index) => [index, createArrival([entry])]);
  }
  const rows: Row[] = [];
  inside.forEach((arrival, key) => rows.push([Number(key), arrival]));
  rows.sort((a, b) => a[0] - b[0]);
  const length = rows.at(-1)![0] + 1;
  if (length === rows.length || !mayBeSilent(row, false) || rows.some(([, one]) => tellsOfUnticked(row, one))) {
    return rows;
  }
  // From plain boxes, a gap is a row in which none is ticked.
  return Array.from({ length: Math.min(length, limit + 1) }, (_, index) => [index, inside.get(`${index}`) ?? NOTHING]);
}

/** What is left of a budget after the rows in a field. The count stops once that is below zero. */
function spend(budget: number, plan: FieldPlan, arrival: Arrival): number {
  if (plan.shape === 'group') {
    for (const [key, one] of arrival.inside ?? []) budget = spend(budget, plan.fields.get(key)!, one);
  } else if (plan.shape === 'list' && budget >= 0) {
    for (const [, one] of sortRows(plan, arrival)) budget = spend(budget - 1, plan.row, one);
  }
  return budget;
}

/** The most rows of a list and of all lists in it, if more than that have come. */
export function exceededBudget(list: FieldPlan & ListPlan, arrival: Arrival): number | undefined {
  const inner = Array.from(walk(list), ([, plan]) => (plan.shape === 'list' ? [plan.limit] : [])).flat();
  if (inner.length === 0) return undefined;
  const budget = Math.max(
    MAX_NESTED_ROWS,
    inner.reduce((sum, limit) => sum + limit, list.limit),
  );
  return spend(budget, list, arrival) < 0 ? budget : undefined;
}
