import { ROW_MARK } from '../read/rowMark.js';
import type { FieldPlan } from '../type/plan.js';
import type { Failure } from '../types/error.js';
import { joinPath, trace } from './paths.js';

type RowsByList = Map<string, Set<number>>;

// A page asks once for each inner list, so a failure is searched once for all.
const searched = /* @__PURE__ */ new WeakMap<Failure, { form: FieldPlan; lists: RowsByList }>();

function search(form: FieldPlan, { submitted, errors }: Failure): RowsByList {
  const lists: RowsByList = new Map();
  for (const name of Object.keys({ ...submitted, ...errors })) {
    let outer = form;
    let path = '';
    const field = name.endsWith(`.${ROW_MARK}`) ? name.slice(0, name.lastIndexOf('.')) : name;
    for (const { key, plan } of trace(form, field) ?? []) {
      if (outer.shape === 'list') lists.set(path, (lists.get(path) ?? new Set<number>()).add(Number(key)));
      outer = plan;
      path = joinPath(path, key);
    }
  }
  return lists;
}

/** The indices of a list's rows that a failure tells of, in order. */
export function rowsThatCame(form: FieldPlan, failure: Failure, path: string): number[] {
  if (searched.get(failure)?.form !== form) searched.set(failure, { form, lists: search(form, failure) });
  return [...(searched.get(failure)!.lists.get(path) ?? [])].sort((a, b) => a - b);
}
