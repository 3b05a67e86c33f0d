export type Loader = () => unknown;

/** One call of a loader. */
export interface Load {
  status: 'pending' | 'loaded' | 'failed';
  /** The list once loaded, or what was thrown. */
  result?: unknown;
  /** Never rejects, as a render that nobody finishes would leave the rejection unhandled. */
  settled?: Promise<void>;
}

// Only an effect writes here, and a server runs none, whatever globals it has.
const mountedLoads = /* @__PURE__ */ new WeakMap<Loader, Load>();

export function callLoader(loader: Loader): Load {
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

/** Lets `parse` use the list that a field has put on the page. */
export function shareLoad(loader: Loader, load: Load): void {
  mountedLoads.set(loader, load);
}

/** A loader's list for `parse`, which keeps none: it may be one user's own. */
export async function awaitLoad(loader: Loader): Promise<unknown> {
  const load = mountedLoads.get(loader) ?? callLoader(loader);
  await load.settled;
  if (load.status === 'failed') throw load.result;
  return load.result;
}
