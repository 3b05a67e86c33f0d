export type Loader = () => unknown;

/** One call of a loader. */
export interface Load {
  status: 'pending' | 'loaded' | 'failed';
  /** The list once loaded, or what was thrown. */
  result?: unknown;
  /** Never rejects, as a render that nobody finishes would leave the rejection unhandled. */
  settled?: Promise<void>;
}

const loadsInBrowser = /* @__PURE__ */ new WeakMap<Loader, Load>();

export function isBrowser(): boolean {
  return typeof document !== 'undefined';
}

function call(loader: Loader): Load {
  const load: Load = { status: 'pending' };
  const settleAs = (status: Load['status']) => (result: unknown) => void Object.assign(load, { status, result });
  try {
    const result = loader() as Partial<PromiseLike<unknown>> | undefined;
    if (typeof result?.then !== 'function') return { status: 'loaded', result };
    load.settled = Promise.resolve(result).then(settleAs('loaded'), settleAs('failed'));
  } catch (error) {
    settleAs('failed')(error);
  }
  return load;
}

/** Calls a loader once in a browser, and every time on a server, where a list may be one user's own. */
export function startLoad(loader: Loader): Load {
  if (!isBrowser()) return call(loader);
  const load = loadsInBrowser.get(loader) ?? call(loader);
  loadsInBrowser.set(loader, load);
  return load;
}

/** Lets the next `startLoad` try again, if the last one failed. */
export function forgetFailure(loader: Loader): void {
  if (loadsInBrowser.get(loader)?.status === 'failed') loadsInBrowser.delete(loader);
}

export async function awaitLoad(loader: Loader): Promise<unknown> {
  forgetFailure(loader);
  const load = startLoad(loader);
  await load.settled;
  if (load.status === 'loaded') return load.result;
  forgetFailure(loader);
  throw load.result;
}
