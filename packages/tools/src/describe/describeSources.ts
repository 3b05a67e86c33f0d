import { fork } from 'node:child_process';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { CommandError } from '../terminal/CommandError.js';
import { startProgress } from '../terminal/progress.js';
import { bundleModules } from './bundleModules.js';
import { hasJsdom, NEEDS_DOM } from './installDom.js';
import type { Described, Message, SchemaSettings } from './protocol.js';

function runBundle(bundle: string, total: number, ...flags: 'dom'[]): Promise<Described> {
  const progress = startProgress('Loading', total);
  const child = fork(new URL('./runBundle.js', import.meta.url), [bundle, ...flags], {
    // Its stdout is our stderr.
    stdio: ['ignore', 2, 2, 'ipc'],
    env: { ...process.env, NODE_ENV: 'development' },
  });

  let current = 'the modules';
  let outcome: Exclude<Message, { loading: string }> | undefined;
  child.on('message', (message: Message) => {
    if (typeof message !== 'object') return;
    if ('loading' in message) {
      current = message.loading;
      progress.advance();
    } else if ('fault' in message || 'described' in message) outcome = message;
  });

  return new Promise((resolve, reject) => {
    child.on('error', reject).on('close', (code, signal) => {
      progress.end();
      if (outcome && 'described' in outcome) return resolve(outcome.described);
      const cause = `it ended the process (${signal ?? `exit code ${code}`}), or awaits something that never comes.`;
      reject(new CommandError(outcome?.fault ?? `Cannot load ${current}: ${cause}`));
    });
  });
}

/** Loads these modules, and describes their named resolvers. */
export async function describeSources(files: readonly string[], schemas?: SchemaSettings): Promise<Described> {
  const folder = await mkdtemp(join(tmpdir(), 'options-resolver-'));
  try {
    const bundle = join(folder, 'modules.mjs');
    await bundleModules(files, bundle, schemas);
    // With no DOM first, as code that finds one may take other defaults.
    return await runBundle(bundle, files.length).catch((error: Error) => {
      if (!NEEDS_DOM.test(error.message)) throw error;
      if (!hasJsdom()) throw new CommandError(`${error.message}. It needs a DOM as it loads: install jsdom.`);
      return runBundle(bundle, files.length, 'dom');
    });
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
