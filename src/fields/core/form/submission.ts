import { awaitLoad, type Loader } from '../choice/loader.js';
import type { LoadList } from '../type/plan.js';

/** The lists that loaders have promised. */
export type Loads = Map<Loader, Promise<unknown>>;

/** What one call of `parse` or `fail` keeps. */
export interface Submission {
  readonly load: LoadList;
  /** Whether `validate` and `transform` run. */
  readonly runsCallbacks: boolean;
  /** Whether a list around the field at hand has counted its rows. */
  readonly isCounted: boolean;
  /** The texts that may be sent back, by the name of their entry. */
  readonly submitted: [name: string, texts: string[]][];
  /** The indices that came, in order, by the path of each list that was read. */
  readonly rows: Map<string, readonly number[]>;
}

export function openSubmission(data: unknown, method: 'parse' | 'fail', loads: Loads = new Map()): Submission {
  if (typeof (data as Partial<FormData> | undefined)?.getAll !== 'function') {
    throw new TypeError(
      `${method} takes a FormData or a URLSearchParams. With useActionState, that is the second argument.`,
    );
  }
  function load(loader: Loader): Promise<unknown> {
    const list = loads.get(loader) ?? awaitLoad(loader);
    loads.set(loader, list);
    return list;
  }
  return { load, runsCallbacks: method === 'parse', isCounted: false, submitted: [], rows: new Map() };
}
