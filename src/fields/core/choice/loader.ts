export type Loader = () => unknown;

/** One call of a loader. */
export interface Load {
  status: 'pending' | 'loaded' | 'failed';
  /** The list once loaded, or what was thrown. */
  result?: unknown;
  /** Never rejects, as a render that nobody finishes would leave the rejection unhandled. */
  settled?: Promise<void>;
}

/** The calls of the fields on a page. Only a client's render or an effect writes here, so a server's stays empty. */
export const pageLoads = /* @__PURE__ */ new WeakMap<Loader, Load>();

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

/** A loader's list for `parse`, which keeps none: it may be one user's own. */
export async function awaitLoad(loader: Loader): Promise<unknown> {
  const shown = pageLoads.get(loader);
  const load = shown?.status === 'loaded' ? shown : callLoader(loader);
  await load.settled;
  if (load.status === 'failed') throw load.result;
  return load.result;
}
