// The process in which the user's code runs, so that its prints, timers and exits leave the command alone.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { causeOf, CommandError } from '../terminal/CommandError.js';
import { Catalogue } from './Catalogue.js';
import { findResolvers } from './findResolvers.js';
import { installDom } from './installDom.js';
import { Observer } from './propTypes/Observer.js';
import { OBSERVER } from './propTypes/protocol.js';
import { EXPOSE, type Bundle, type Described, type Exposed, type Message } from './protocol.js';

const send = process.send!.bind(process) as (message: Message, sent?: () => void) => void;
const exit = process.exit.bind(process);

/** The module whose top level threw. The bundler names each one's function after its path. */
function throwerOf(error: unknown): string | undefined {
  const stack = error instanceof Error ? error.stack : undefined;
  return stack?.match(/^ +at (?:async )?(.+\.[cm]?[jt]sx?) \(file:/m)?.[1];
}

function loadFailure(error: unknown, file: string): CommandError {
  const thrower = throwerOf(error) ?? file;
  const subject = thrower === file ? file : `${thrower}, which ${file} imports`;
  return new CommandError(`Cannot load ${subject}: ${causeOf(error)}`);
}

async function describeBundle(path: string): Promise<Described> {
  if (process.argv[3] === 'dom') installDom();
  const exposed = new Map<number, () => Exposed>();
  const observer = new Observer();
  Object.assign(globalThis, {
    [OBSERVER]: observer,
    [EXPOSE]: (index: number, expose: () => Exposed) => exposed.set(index, expose),
    require: createRequire(join(process.cwd(), 'package.json')),
  });
  const bundle = (await import(pathToFileURL(path).href)) as Bundle;

  // All load first, as one module may add to the resolver of another.
  const loaded: object[] = [];
  for (const { file, load } of bundle.modules) {
    send({ loading: file });
    loaded.push(await load().catch((error: unknown) => Promise.reject(loadFailure(error, file))));
  }

  const catalogue = new Catalogue(bundle, observer);
  for (const [index, { file }] of bundle.modules.entries()) {
    try {
      const inside = exposed.get(index)?.() ?? { values: [], passed: [] };
      for (const found of findResolvers(loaded[index]!, inside, bundle.library)) catalogue.add(found, file);
    } catch (error) {
      throw error instanceof CommandError ? error : new CommandError(`Cannot describe ${file}: ${causeOf(error)}`);
    }
  }
  return catalogue.finish();
}

Error.stackTraceLimit = 100;
// Work that a module leaves running is no part of its loading, and whether it fails in time is chance.
process.on('uncaughtException', (error) =>
  process.stderr.write(`Warning: a module's background work failed: ${causeOf(error)}\n`),
);

describeBundle(process.argv[2]!).then(
  (described) => send({ described }, () => exit(0)),
  (error: unknown) => send({ fault: causeOf(error) }, () => exit(0)),
);
