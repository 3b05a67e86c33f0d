import type { FieldPlan } from '../core/type/plan.js';
import type { Failure, FieldError } from '../core/types/error.js';
import type { LastResult } from '../core/types/form.js';
import { isWithin, pathOfName, type Lists } from './lists.js';

/** Errors by path. One that a result brought may be known to the server alone. */
export type Errors = ReadonlyMap<string, FieldError & { readonly isFromResult?: boolean }>;

/** What is to be done on the page, once, when a state has been rendered. */
export type Cue =
  | { readonly kind: 'failure' | 'reset' }
  | { readonly kind: 'rows'; readonly list: string; readonly row: number | undefined; readonly isAdded: boolean };

/** All that a form's render depends on. What was typed is not here, but in its inputs. */
export interface FormState {
  readonly result: LastResult;
  /** A failure that these inputs did not send, as after a plain POST. Its texts are their defaults. */
  readonly restored?: Failure | undefined;
  readonly lists: Lists;
  /** The lists as they were sent, until the answer comes. */
  readonly sent?: Lists | undefined;
  /** What may be that answer, or a copy of the last one. */
  readonly lookalike?: LastResult;
  readonly errors: Errors;
  /** The errors of the last failure. Only their fields are checked as someone types. */
  readonly watched: Errors;
  readonly cue?: Cue | undefined;
}

const NONE = /* @__PURE__ */ new Map<never, never>();

export const blankState = (result?: LastResult): FormState => ({ result, lists: NONE, errors: NONE, watched: NONE });

export function errorsByPath(form: FieldPlan, lists: Lists, { errors = {} }: Partial<Failure>, more?: object): Errors {
  return new Map(
    Object.entries(errors).flatMap(([name, error]) =>
      error ? [[pathOfName(form, lists, name), { ...error, ...more }] as const] : [],
    ),
  );
}

const gistOf = (result: LastResult): string => JSON.stringify([result?.ok, result?.ok === false && result.errors]);

const isCopy = (result: LastResult, last: LastResult): boolean =>
  Object.entries(result ?? {}).every(([key, value]) => value === Reflect.get(Object(last), key));

/** The state for the result of a render. One that is made anew in each render is no news. */
export function withResult(form: FieldPlan, state: FormState, result: LastResult): FormState {
  const { result: last, sent, lookalike } = state;
  if (result === last) return state;
  if (gistOf(result) !== gistOf(last)) return afterResult(form, state, result);
  if (!sent) return state;
  if (!isCopy(result, last) || result === lookalike) return afterResult(form, state, result);
  // A new state renders again at once, and only an answer is then still the same object.
  return lookalike ? state : { ...state, lookalike: result };
}

export function afterResult(form: FieldPlan, state: FormState, result: LastResult): FormState {
  if (result?.ok) return { ...blankState(result), cue: { kind: 'reset' } };
  if (!result) return { ...state, result, errors: new Map([...state.errors].filter(([, one]) => !one.isFromResult)) };
  const { lists, sent, restored } = state;
  const errors = errorsByPath(form, sent ?? lists, result, { isFromResult: true });
  const isForeign = !sent && lists.size === 0;
  return { result, restored: isForeign ? result : restored, lists, errors, watched: errors, cue: { kind: 'failure' } };
}

export function afterReset(state: FormState): FormState {
  // The inputs are about to get other names or defaults, and must then be reset again.
  if (state.restored || state.lists.size > 0) return { ...blankState(state.result), cue: { kind: 'reset' } };
  return state.sent || state.watched.size > 0 ? blankState(state.result) : state;
}

/** What a check in the browser found, and which fields have been edited since the one before. */
export interface Check {
  readonly found: Errors;
  readonly edited: readonly string[];
  readonly isForSubmit: boolean;
}

export function afterCheck(state: FormState, { found, edited, isForSubmit }: Check): FormState {
  // A rule across fields does not run while one of them is faulty, which does not mend what it refused.
  const isCutShort = !isForSubmit && [...found.values()].some(({ code }) => code !== 'custom');
  const errors = new Map([...found].filter(([path]) => isForSubmit || state.watched.has(path)));
  for (const [path, old] of state.errors) {
    const stands = old.isFromResult || (isCutShort && old.code === 'custom');
    if (stands && !edited.some((one) => isWithin(one, path))) errors.set(path, old);
  }
  if (isForSubmit) return { ...state, errors, watched: errors, cue: found.size > 0 ? { kind: 'failure' } : state.cue };
  const isSame =
    errors.size === state.errors.size &&
    [...errors].every(([path, { message }]) => state.errors.get(path)?.message === message);
  return isSame ? state : { ...state, errors };
}
