// tinybench and mitata time one task after another, in one process and by the wall clock. Contenders would then share
// inline caches, a heap and V8's flags, and a busy spell of the machine would fall on one of them alone.

/**
 * @typedef {Record<string, Record<string, number[]>>} Samples By case, then by contender: a figure for each round.
 * @typedef {{ id: string, start: () => Promise<import('./node-host.mjs').Worker> }} Entrant
 * @typedef {(entrants: Entrant[], rounds: number, cases?: string[]) => Promise<Samples>} Method
 */

// A render of 2,000 Buttons is still being compiled after half a second, which would count against larger contenders.
const WARM_UP_MICROSECONDS = 1_500_000;
const SLICE_MICROSECONDS = 50_000;
// Two processes that run the same code can differ by a third, and stay so for all their rounds.
const ROUNDS_PER_PROCESS = 5;

/**
 * Starts a process for each entrant, and ends them after `work`.
 * @template T
 * @param {Entrant[]} entrants
 * @param {(workers: (import('./node-host.mjs').Worker & { id: string })[]) => Promise<T>} work
 * @returns {Promise<T>}
 */
export async function withWorkers(entrants, work) {
  const workers = [];
  try {
    for (const { id, start } of entrants) workers.push({ id, ...(await start()) });
    return await work(workers);
  } finally {
    await Promise.all(workers.map((worker) => worker.close()));
  }
}

/** Measures each player in turn, round after round; a different one goes first each time. */
async function interleave(players, rounds, measure, samples = {}) {
  for (let round = 0; round < rounds; round++) {
    for (let turn = 0; turn < players.length; turn++) {
      const player = players[(round + turn) % players.length];
      for (const [name, figure] of Object.entries(await measure(player))) {
        ((samples[name] ??= {})[player.id] ??= []).push(figure);
      }
    }
  }
  return samples;
}

/** Runs a case until it is optimized, and returns how many runs fill a slice. */
async function warmUp(worker, name) {
  let times = 1;
  for (let spent = 0; spent < WARM_UP_MICROSECONDS;) {
    const elapsed = await timeCase(worker, name, times);
    spent += elapsed;
    times = Math.ceil(times * Math.min(10, SLICE_MICROSECONDS / elapsed));
  }
  return times;
}

async function timeCase(worker, name, times) {
  await worker.call('setup', name);
  const elapsed = await worker.time(name, times);
  await worker.call('teardown', name);
  return elapsed;
}

/**
 * CPU time of optimized code, in µs.
 * @type {Method}
 */
export async function warm(entrants, rounds, cases) {
  const samples = {};
  for (let left = rounds; left > 0; left -= ROUNDS_PER_PROCESS) {
    await withWorkers(entrants, async (workers) => {
      const units = await workers[0].call('units');
      const players = [];
      for (const name of cases ?? Object.keys(units)) {
        for (const worker of workers) players.push({ id: worker.id, worker, name, times: await warmUp(worker, name) });
      }
      const measure = async ({ worker, name, times }) => ({
        [name]: (await timeCase(worker, name, times)) / times / units[name],
      });
      await interleave(players, Math.min(left, ROUNDS_PER_PROCESS), measure, samples);
    });
  }
  return samples;
}

/**
 * CPU time of the first run in a new process, in µs. Loading the library is left out.
 * @type {Method}
 */
export const cold = (entrants, rounds) =>
  interleave(entrants, rounds, (entrant) =>
    withWorkers([entrant], async ([worker]) => {
      const [[name, units]] = Object.entries(await worker.call('units'));
      // The garbage of loading is not the case's to collect.
      await worker.heap();
      return { [name]: (await worker.time(name, 1)) / units };
    }),
  );

/**
 * Bytes of JavaScript heap for each mounted Button.
 * @type {Method}
 */
export const memory = (entrants, rounds) =>
  withWorkers(entrants, (workers) =>
    interleave(workers, rounds, async (worker) => {
      const { mount: buttons } = await worker.call('units');
      // A first page pays for what is made once.
      await worker.call('setup', 'new onClick');
      const before = await worker.heap();
      const keptAfter = async (name) => {
        await worker.call('run', name, 1);
        return ((await worker.heap()) - before) / buttons;
      };
      const kept = { 'after mount': await keptAfter('mount'), 'after a re-render': await keptAfter('new onClick') };
      await worker.call('teardown', 'mount');
      return kept;
    }),
  );
