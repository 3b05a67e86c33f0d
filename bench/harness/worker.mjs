/**
 * @typedef {object} Case
 * @property {() => number | Promise<number>} run Does the work once, and returns a number read from its results.
 * @property {number} [units] The calls or Buttons in one run; times are given for one of them.
 * @property {() => void} [setup] Not timed.
 * @property {() => void} [teardown] Not timed.
 *
 * @typedef {(copies: object[]) => { output: () => unknown, cases: Record<string, Case> }} Driver
 */

/** Key order and `undefined` values are no difference between results; JSON drops the latter. */
function canonical(_key, value) {
  if (typeof value === 'function') return `function ${value.name}`;
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}

/**
 * The part that is bundled with a contender, and answers the harness in Node or in a page.
 * @param {ReturnType<Driver>} driver
 * @returns {void}
 */
export function serve({ output, cases }) {
  const worker = {
    output: async () => JSON.stringify(await output(), canonical),
    units: () => Object.fromEntries(Object.entries(cases).map(([name, { units = 1 }]) => [name, units])),
    setup: (name) => void cases[name].setup?.(),
    teardown: (name) => void cases[name].teardown?.(),
    async run(name, times) {
      const { run } = cases[name];
      let sum = 0;
      for (let time = 0; time < times; time++) {
        const read = run();
        sum += typeof read === 'number' ? read : await read;
      }
      if (!(sum > 0)) throw new Error(`The results of "${name}" read as ${sum}.`);
    },
  };
  if (typeof process === 'undefined') globalThis.worker = worker;
  else serveParent(worker);
}

function serveParent(worker) {
  const methods = {
    ...worker,
    async time(name, times) {
      const start = process.cpuUsage();
      await worker.run(name, times);
      const { user, system } = process.cpuUsage(start);
      return user + system;
    },
    heap() {
      globalThis.gc();
      globalThis.gc();
      return process.memoryUsage().heapUsed;
    },
  };
  process.on('message', async ([method, ...args]) => process.send({ value: await methods[method](...args) }));
  process.on('disconnect', () => process.exit());
  process.send({});
}
