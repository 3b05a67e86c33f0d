import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

setFlagsFromString('--expose-gc');
const gc = runInNewContext('gc');

/** Bytes of heap in use, after a collection. */
export function heapInUse() {
  gc();
  return process.memoryUsage().heapUsed;
}

/** How many of the weak references still have their target, after a collection. */
export async function countAlive(references) {
  // A target stays alive until the task that made its reference is over.
  await new Promise((resolve) => setTimeout(resolve));
  gc();
  return references.filter((reference) => reference.deref()).length;
}
