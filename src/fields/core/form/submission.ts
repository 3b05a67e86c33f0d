import { awaitLoad, type Loader } from '../choice/loader.js';
import type { LoadList } from '../type/plan.js';

/** What one call of `parse` or `fail` reads from, and keeps. */
export interface Submission {
  /** The names of the entries, each once. */
  listNames(): readonly string[];
  entriesOf(name: string): readonly unknown[];
  readonly load: LoadList;
  /** Whether `validate` and `transform` run. */
  readonly runsCallbacks: boolean;
  /** The texts that may be sent back, by the name of their entry. */
  readonly submitted: [name: string, texts: string[]][];
  /** The indices that came, in order, by the path of each list that was read. */
  readonly rows: Map<string, readonly number[]>;
}

function indexEntries(data: FormData | URLSearchParams): Map<string, unknown[]> {
  const byName = new Map<string, unknown[]>();
  data.forEach((entry: unknown, name: string) => {
    const entries = byName.get(name);
    if (entries) entries.push(entry);
    else byName.set(name, [entry]);
  });
  return byName;
}

/** `getAll` searches all entries, which for each field of each row would take quadratic time. So a list indexes them. */
function openEntries(data: FormData | URLSearchParams): Pick<Submission, 'listNames' | 'entriesOf'> {
  let byName: Map<string, unknown[]> | undefined;
  return {
    listNames: () => [...(byName ??= indexEntries(data)).keys()],
    entriesOf: (name) => (byName ? (byName.get(name) ?? []) : data.getAll(name)),
  };
}

export function openSubmission(data: FormData | URLSearchParams, method: 'parse' | 'fail'): Submission {
  if (typeof data?.getAll !== 'function') {
    throw new TypeError(
      `${method} takes a FormData or a URLSearchParams. With useActionState, that is the second argument.`,
    );
  }
  const loads = new Map<Loader, Promise<unknown>>();
  function load(loader: Loader): Promise<unknown> {
    const list = loads.get(loader) ?? awaitLoad(loader);
    loads.set(loader, list);
    return list;
  }
  return { ...openEntries(data), load, runsCallbacks: method === 'parse', submitted: [], rows: new Map() };
}
