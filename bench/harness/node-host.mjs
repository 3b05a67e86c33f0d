import { fork } from 'node:child_process';
import { once } from 'node:events';
import { writeFile } from 'node:fs/promises';
import { basename } from 'node:path';

/**
 * @typedef {object} Worker A contender in a process of its own.
 * @property {(method: string, ...args: unknown[]) => Promise<any>} call Calls a method of worker.mjs.
 * @property {(name: string, times: number) => Promise<number>} time Runs a case; gives its CPU time in µs.
 * @property {() => Promise<number>} heap The bytes in use after a collection.
 * @property {() => Promise<void>} close
 *
 * @typedef {object} Host
 * @property {import('esbuild').BuildOptions} build
 * @property {(path: string, code: string) => Promise<void>} write `path` has no extension.
 * @property {(path: string, options: { jit?: boolean, flags?: string[] }) => Promise<Worker>} start
 * @property {() => Promise<void>} close
 */

/**
 * @param {string} [profileDir] Where to leave a CPU profile of each contender.
 * @returns {Host}
 */
export function nodeHost(profileDir) {
  return {
    build: {
      platform: 'node',
      // react-dom/server requires Node's own modules.
      banner: { js: `import { createRequire } from 'node:module'; const require = createRequire(import.meta.url);` },
    },
    write: (path, code) => writeFile(`${path}.mjs`, code),
    start(path, { jit, flags = [] }) {
      const execArgv = ['--expose-gc', ...flags];
      if (!jit) execArgv.push('--disallow-code-generation-from-strings');
      if (profileDir)
        execArgv.push('--cpu-prof', `--cpu-prof-dir=${profileDir}`, `--cpu-prof-name=${basename(path)}.cpuprofile`);
      return start(`${path}.mjs`, execArgv);
    },
    close: async () => {},
  };
}

async function start(file, execArgv) {
  const child = fork(file, { execArgv });
  const exited = once(child, 'exit');

  async function reply() {
    const [message] = await Promise.race([once(child, 'message'), exited.then(() => [])]);
    if (!message) throw new Error(`${basename(file, '.mjs')} failed: see its error above.`);
    return message.value;
  }

  function call(...request) {
    child.send(request);
    return reply();
  }

  await reply();
  return {
    call,
    time: (name, times) => call('time', name, times),
    heap: () => call('heap'),
    async close() {
      if (child.connected) child.disconnect();
      await exited;
    },
  };
}
