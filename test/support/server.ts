import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { userEnvironment, type Environment } from './environment.js';

export const host = '127.0.0.1';

export interface Server {
  /** With no slash at the end. */
  url: string;
  stop(): Promise<void>;
}

/** Serves a handler at a free port. */
export async function serve(handler: RequestListener): Promise<Server> {
  const server = createServer(handler).listen(0, host);
  await once(server, 'listening');
  return {
    url: `http://${host}:${(server.address() as AddressInfo).port}`,
    async stop() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}

const contentTypes: Record<string, string> = {
  '.css': 'text/css',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.json': 'application/json',
  '.mjs': 'text/javascript',
  '.svg': 'image/svg+xml',
};

/** Serves the files of a folder at a free port, each with `headers`. */
export function serveFolder(folder: string, headers: Record<string, string> = {}): Promise<Server> {
  return serve(async (request, response) => {
    // Parsing removes each `..`, so the path stays inside the folder.
    const { pathname } = new URL(request.url ?? '/', `http://${host}`);
    const file = join(folder, pathname.endsWith('/') ? `${pathname}index.html` : pathname);
    try {
      const body = await readFile(file);
      const type = contentTypes[extname(file)] ?? 'application/octet-stream';
      response.writeHead(200, { 'content-type': type, ...headers }).end(body);
    } catch {
      response.writeHead(404).end();
    }
  });
}

async function freePort(): Promise<string> {
  const server = await serve(() => {});
  await server.stop();
  return new URL(server.url).port;
}

export interface ServerProcess extends Server {
  /** All that the process has printed so far. */
  output(): string;
}

export interface StartOptions {
  cwd: string;
  env?: Environment;
  /** The path that answers once the server is ready. */
  readyPath?: string;
  timeout?: number;
}

/**
 * Starts a program that serves on 127.0.0.1 at the port it is given, and waits until it answers.
 *
 * @example startServer((port) => [project.bin('vite'), '--host', host, '--port', port], { cwd: project.dir })
 */
export async function startServer(
  commandFor: (port: string) => [command: string, ...args: string[]],
  { cwd, env, readyPath = '/', timeout = 300_000 }: StartOptions,
): Promise<ServerProcess> {
  const port = await freePort();
  const url = `http://${host}:${port}`;
  const [command, ...args] = commandFor(port);
  // Detached, it leads a process group, through which its children are stopped too.
  const child = spawn(command, args, { cwd, env: userEnvironment(env), detached: true, stdio: 'pipe' });
  await once(child, 'spawn');
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk));
  let running = true;
  const exited = once(child, 'exit').then(() => (running = false));

  function killGroup(): void {
    try {
      process.kill(-child.pid!, 'SIGKILL');
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'ESRCH') throw error;
    }
  }
  process.once('exit', killGroup);

  async function stop(): Promise<void> {
    process.off('exit', killGroup);
    killGroup();
    await exited;
  }

  const signal = AbortSignal.timeout(timeout);
  while (running && !signal.aborted) {
    const response = await fetch(url + readyPath, { signal }).catch(() => undefined);
    await response?.arrayBuffer().catch(() => undefined);
    if (response?.ok) return { url, stop, output: () => output };
    await sleep(250);
  }
  const fault = running ? `did not answer at ${readyPath} in ${timeout} ms` : 'ended before it answered';
  await stop();
  throw new Error(`${[command, ...args].join(' ')} ${fault}:\n${output}`);
}
