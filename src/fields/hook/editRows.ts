import { locate } from '../core/form/paths.js';
import { rowsOf } from '../core/form/showField.js';
import type { FieldPlan } from '../core/type/plan.js';
import { arrangeRows, isWithin, placeOf } from './lists.js';
import type { Errors, FormState } from './state.js';

export function rowsShown(form: FieldPlan, { lists, restored }: FormState, path: string): number[] {
  const edited = lists.get(path);
  return edited ? [...edited.order] : rowsOf(form, path, placeOf(form, lists, path).isAdded ? undefined : restored);
}

/** Whether a list may have one row more, or one less. */
export function mayChange(form: FieldPlan, path: string, rows: readonly number[], by: 1 | -1): boolean {
  const count = rows.length + by;
  const { min, max, required, disabled } = locate(form, path).at(-1)!.plan.options;
  return !disabled && (by > 0 ? count <= Number(max) : count >= Math.max(Number(min), required ? 1 : 0));
}

/** `edit` changes the order in place, given the number for a new row, and returns the row to focus. */
function withRows(
  form: FieldPlan,
  state: FormState,
  list: string,
  edit: (order: number[], unused: number) => number | undefined,
): FormState {
  const order = rowsShown(form, state, list);
  const before = state.lists.get(list);
  const firstAdded = before?.firstAdded ?? Math.max(order.at(-1) ?? -1, rowsOf(form, list, undefined).at(-1) ?? -1) + 1;
  const unused = before?.next ?? firstAdded;
  const row = edit(order, unused);
  const lists = new Map(state.lists).set(list, arrangeRows(order, firstAdded, row === unused ? unused + 1 : unused));
  return { ...state, lists, cue: { kind: 'rows', list, row, isAdded: row === unused } };
}

export function addRow(form: FieldPlan, state: FormState, list: string): FormState {
  if (!mayChange(form, list, rowsShown(form, state, list), 1)) return state;
  return withRows(form, state, list, (order, unused) => {
    order.push(unused);
    return unused;
  });
}

export function removeRow(form: FieldPlan, state: FormState, list: string, row: number): FormState {
  const rows = rowsShown(form, state, list);
  const position = rows.indexOf(row);
  if (position < 0 || !mayChange(form, list, rows, -1)) return state;
  const without = (errors: Errors): Errors =>
    new Map([...errors].filter(([path]) => !isWithin(path, `${list}.${row}`)));
  return withRows(form, { ...state, errors: without(state.errors), watched: without(state.watched) }, list, (order) => {
    order.splice(position, 1);
    return order[position] ?? order.at(-1);
  });
}

export function moveRow(form: FieldPlan, state: FormState, list: string, row: number, position: number): FormState {
  const from = rowsShown(form, state, list).indexOf(row);
  if (from < 0 || locate(form, list).at(-1)!.plan.options.disabled) return state;
  return withRows(form, state, list, (order) => {
    order.splice(from, 1);
    order.splice(Math.max(position, 0), 0, row);
    return row;
  });
}
