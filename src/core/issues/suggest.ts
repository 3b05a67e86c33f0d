import { print } from './print.js';

/** How many more candidates may be compared. */
export interface Budget {
  comparisons: number;
}

/** Whether at most `limit` edits turn one text into the other. A swap of two neighbours is one edit. */
export function isWithin(a: string, b: string, limit: number): boolean {
  if (a === b || !limit || Math.abs(a.length - b.length) > limit) return a === b;
  let at = 0;
  while (a[at] === b[at]) at++;
  const skip = (fromA: number, fromB: number): boolean => isWithin(a.slice(at + fromA), b.slice(at + fromB), limit - 1);
  return skip(1, 1) || skip(1, 0) || skip(0, 1) || (a[at] === b[at + 1] && a[at + 1] === b[at] && skip(2, 2));
}

/** The candidate that is fewest edits away, letter case aside, if one is near enough to have been meant. */
function nearest(text: unknown, candidates: readonly unknown[]): string | undefined {
  if (typeof text !== 'string') return;
  const lower = text.toLowerCase();
  for (let limit = 0; limit <= Math.min(3, (text.length + 1) / 3); limit++) {
    for (const one of candidates) if (typeof one === 'string' && isWithin(lower, one.toLowerCase(), limit)) return one;
  }
}

/** Takes a search among so many candidates out of the budget, and says if any of that was left. */
export const affords = (budget: Budget, count: number): boolean => (budget.comparisons -= count) + count > 0;

/** A sentence that names the nearest candidate, if there is one. */
export function suggest(
  text: unknown,
  candidates: readonly unknown[],
  each: (one: string) => string = print,
  budget?: Budget,
): string {
  const found = (!budget || affords(budget, candidates.length)) && nearest(text, candidates);
  return found ? ` Did you mean ${each(found)}?` : '';
}
