import { joinPath, trace } from '../core/form/paths.js';
import type { FieldPlan } from '../core/type/plan.js';

/*
 * A row keeps its number for as long as it is on the page, and a path holds those numbers. It is submitted under an
 * index, and a name holds those. The two are equal until a row is moved: the indices always rise down the page.
 */

/** The rows of a list that has been edited. */
export interface Rows {
  /** Their numbers, as on the page. */
  readonly order: readonly number[];
  readonly indexByRow: ReadonlyMap<number, number>;
  readonly rowByIndex: ReadonlyMap<number, number>;
  /** The lowest number that an added row has. */
  readonly firstAdded: number;
  /** No number is used twice, or a new row would show the error or the default of a removed one. */
  readonly next: number;
}

/** The edited lists, by path. */
export type Lists = ReadonlyMap<string, Rows>;

export function arrangeRows(order: readonly number[], firstAdded: number, next: number): Rows {
  const indices = [...order].sort((a, b) => a - b);
  return {
    order,
    indexByRow: new Map(order.map((row, position) => [row, indices[position]!])),
    rowByIndex: new Map(order.map((row, position) => [indices[position]!, row])),
    firstAdded,
    next,
  };
}

/** What a field is submitted as, and whether it is in a row that was added. */
export function placeOf(form: FieldPlan, lists: Lists, path: string): { name: string; isAdded: boolean } {
  const steps = lists.size > 0 && trace(form, path);
  if (!steps) return { name: path, isAdded: false };
  let [outer, name, isAdded] = ['', '', false];
  for (const { key } of steps) {
    const rows = lists.get(outer);
    if (rows && Number(key) >= rows.firstAdded) isAdded = true;
    name = joinPath(name, rows?.indexByRow.get(Number(key)) ?? key);
    outer = joinPath(outer, key);
  }
  return { name, isAdded };
}

export function pathOfName(form: FieldPlan, lists: Lists, name: string): string {
  const steps = lists.size > 0 && trace(form, name);
  if (!steps) return name;
  return steps.reduce((path, { key }) => joinPath(path, lists.get(path)?.rowByIndex.get(Number(key)) ?? key), '');
}

/** Whether a path is another, or lies inside it. All lie inside the form's. */
export function isWithin(path: string, outer: string): boolean {
  return outer === '' || path === outer || path.startsWith(`${outer}.`);
}
