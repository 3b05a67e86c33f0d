import { join } from 'node:path';
import { bundle, workerEntry } from './bundle.mjs';
import { withWorkers } from './methods.mjs';

/** Narrows the peers to those named. Ours all run, unless some of them are named. */
function choose({ contenders, baseline }, only) {
  if (!only) return contenders;
  const namesOurs = contenders.some(({ id, ours }) => ours && only.includes(id));
  return contenders.filter(({ id, ours }) => only.includes(id) || id === baseline || (ours && !namesOurs));
}

/** In processes of their own, since invalid input would slow the code that is timed. */
async function compareOutputs(suite, entrants) {
  let expected;
  for (const entrant of entrants) {
    const output = await withWorkers([entrant], ([worker]) => worker.call('output'));
    expected ??= output;
    if (output === expected) continue;
    let at = 0;
    while (output[at] === expected[at]) at++;
    const excerpt = (id, text) => `\n${id}:\n  ${text.slice(Math.max(0, at - 150), at + 150)}`;
    throw new Error(
      `The outputs of "${suite.id}" differ.${excerpt(entrants[0].id, expected)}${excerpt(entrant.id, output)}`,
    );
  }
}

/**
 * Bundles a suite's contenders into `dir`, makes sure that they agree, and measures them.
 * @param {import('../suites.mjs').Suite} suite
 * @param {import('./node-host.mjs').Host} host
 * @param {{ dir: string, rounds: number, only?: string[], source?: boolean }} options
 * @returns {Promise<{ contenders: import('../suites.mjs').Contender[], samples: import('./methods.mjs').Samples }>}
 */
export async function measure(suite, host, { dir, rounds, only, source }) {
  const contenders = choose(suite, only);
  const entrants = [];
  for (const contender of contenders) {
    const { id, jit, mode } = contender;
    const path = join(dir, `${suite.id}.${id}`);
    await host.write(path, await bundle(workerEntry(suite, contender), { source, mode, ...host.build }));
    entrants.push({ id, start: () => host.start(path, { jit, flags: suite.flags }) });
  }
  await compareOutputs(suite, entrants);
  return { contenders, samples: await suite.method(entrants, rounds, suite.cases) };
}
