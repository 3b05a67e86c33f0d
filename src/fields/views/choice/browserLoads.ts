import { OptionDefinitionError } from '../../../index.js';
import { callLoader, shareLoad, type Load, type Loader } from '../../core/choice/loader.js';
import type { Definition } from '../../core/type/behavior.js';
import type { Options } from '../../core/type/plan.js';
import { isAlike } from './isAlike.js';

/*
 * React keeps nothing of a component that suspends before it has mounted, so a loader that is made in a render is a
 * new one at each retry. Here each call is remembered until its field is on the page, for the retry to find.
 */

/** A field that asks for its choices. */
export interface Request {
  readonly type: Definition;
  readonly loader: Loader;
  /** Its resolved props. */
  readonly props: Options;
  /** What its caller and providers gave it. */
  readonly given: Options;
}

/** A call whose field has not been shown yet. */
interface Attempt {
  readonly request: Request;
  readonly load: Load;
  /** How many calls in a row for this field ended before it, unshown. */
  readonly wasted: number;
  /** When it ended, or `Infinity`. */
  endedAt: number;
}

const MAX_WASTED = 2;

/** For how many milliseconds a finished call waits for its retry. */
const PATIENCE = 5000;

/** React retries as soon as a call ends. A new call that comes later than this is a visitor's doing. */
const RETRY_DELAY = 500;

/** Props that are often written inline, and that say nothing about which list is meant. */
const INCIDENTAL = /^(label|help|error|slotProps|validate|transform|choice[A-Z]\w+|groupBy|ref|children|on[A-Z]\w*)$/;

const loads = /* @__PURE__ */ new WeakMap<Loader, Load>();
const attemptsByName = /* @__PURE__ */ new Map<unknown, Attempt[]>();

/** A server may define one of the two for its own ends. */
export function isBrowser(): boolean {
  return typeof document !== 'undefined' && typeof window !== 'undefined';
}

function keepAttempts(name: unknown, isKept: (attempt: Attempt) => boolean): Attempt[] {
  const kept =
    attemptsByName.get(name)?.filter((attempt) => Date.now() < attempt.endedAt + PATIENCE && isKept(attempt)) ?? [];
  if (kept.length > 0) attemptsByName.set(name, kept);
  else attemptsByName.delete(name);
  return kept;
}

/** Whether two requests look like renders of one field. */
function isRetry(earlier: Request, { type, props }: Request): boolean {
  return earlier.type === type && isAlike(earlier.props, props, true);
}

/** Whether the type made both loaders, and from the same input. A callback is pure, so they do the same. */
function isRemade(earlier: Request, { loader, given }: Request): boolean {
  if (given.choices === loader || earlier.given.choices === earlier.loader) return false;
  return Object.keys(given).every((name) => INCIDENTAL.test(name) || isAlike(earlier.given[name], given[name], false));
}

function endlessLoad({ props }: Request): Load {
  const message =
    `The loader of the field "${String(props.name)}" is a new function at each render, so it would be called without ` +
    'end. Declare it, and any function or instance that it is made from, outside the component that suspends.';
  return { status: 'failed', result: new OptionDefinitionError(message) };
}

function attempt(request: Request): Load {
  const attempts = keepAttempts(request.props.name, () => true);
  const retried = attempts.filter((earlier) => isRetry(earlier.request, request));
  const same = retried.find((earlier) => isRemade(earlier.request, request));
  if (same) return same.load;

  const counts = retried.map(({ wasted, load, endedAt }) => {
    if (load.status === 'pending') return wasted;
    return Date.now() < endedAt + RETRY_DELAY ? wasted + 1 : 0;
  });
  const wasted = Math.max(0, ...counts);
  const load = wasted >= MAX_WASTED ? endlessLoad(request) : callLoader(request.loader);
  // A list that is there at once suspends nothing.
  if (!load.settled) return load;
  const made: Attempt = { request, load, wasted, endedAt: Infinity };
  void load.settled.then(() => (made.endedAt = Date.now()));
  attemptsByName.set(request.props.name, [...attempts, made]);
  return load;
}

/** Calls a loader once in a browser, and every time on a server, where a list may be one user's own. */
export function startLoad(request: Request): Load {
  const { loader, props, given } = request;
  if (!isBrowser()) return callLoader(loader);
  const known = loads.get(loader);
  // A given loader that comes again is a lasting one, and no sign of a loop.
  if (known && known.status !== 'pending' && given.choices === loader) {
    keepAttempts(props.name, (earlier) => !isRetry(earlier.request, request));
  }
  const load = known ?? attempt(request);
  loads.set(loader, load);
  return load;
}

/** Notes that a field has mounted with this call. A failed one is forgotten, so that the next mount tries again. */
export function endLoad(name: unknown, loader: Loader, load: Load): void {
  const own = attemptsByName.get(name)?.find((earlier) => earlier.load === load);
  const isOver = (earlier: Attempt): boolean =>
    own ? isRetry(earlier.request, own.request) : load.status === 'failed';
  keepAttempts(name, (earlier) => earlier.load.status === 'pending' || !isOver(earlier));
  if (load.status === 'loaded') shareLoad(loader, load);
  else if (loads.get(loader) === load) loads.delete(loader);
}
