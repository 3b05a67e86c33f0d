import type { Issue } from '../core/index.js';

type Holder = Record<string | number, unknown>;

/** The data less what is at these paths. Only the objects on the way are copied, each once. */
export function withoutPaths<T extends object>(data: T, paths: readonly Issue['path'][]): T {
  const copies = new Set<unknown>();
  function own(value: unknown): Holder {
    if (copies.has(value)) return value as Holder;
    const copy = Array.isArray(value) ? [...value] : { ...(value as Holder) };
    copies.add(copy);
    return copy as Holder;
  }

  const root = own(data);
  for (const path of paths) {
    let holder: Holder | undefined = root;
    for (const key of path.slice(0, -1)) {
      holder = holder && Object.hasOwn(holder, key) ? (holder[key] = own(holder[key])) : undefined;
    }
    delete holder?.[path.at(-1)!];
  }
  return root as T;
}
