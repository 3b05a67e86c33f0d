import { accessSync, constants, existsSync } from 'node:fs';
import { constants as osConstants } from 'node:os';
import writeFileAtomic from 'write-file-atomic';
import { causeOf, CommandError } from '../terminal/CommandError.js';
import { displayPath } from '../terminal/displayPath.js';

/** Writes a file whole or not at all, and keeps its mode and any link to it. */
export async function writeWhole(file: string, content: string | Buffer): Promise<void> {
  checkWritable(file);
  try {
    await writeFileAtomic(file, content);
  } catch (error) {
    throw cannotWrite(file, error);
  }
}

/** Refuses a read-only file. A new file is renamed over the old one, which its mode would not stop. */
export function checkWritable(file: string): void {
  try {
    if (existsSync(file)) accessSync(file, constants.W_OK);
  } catch (error) {
    throw cannotWrite(file, error);
  }
}

function cannotWrite(file: string, error: unknown): CommandError {
  return new CommandError(`Cannot write ${displayPath(file)}: ${causeOf(error)}`);
}

const INTERRUPTS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Waits for writes, and puts an interrupt off until they end. Sooner, it could leave their temporary files behind. */
export async function finishWrites(writes: Promise<void>[]): Promise<void> {
  let interrupt: NodeJS.Signals | undefined;
  const putOff = (signal: NodeJS.Signals): unknown => (interrupt = signal);
  for (const signal of INTERRUPTS) process.on(signal, putOff);
  await Promise.allSettled(writes);
  for (const signal of INTERRUPTS) process.off(signal, putOff);

  // A shell reads 128 and the signal's number as "ended by that signal".
  if (interrupt) process.exit(128 + osConstants.signals[interrupt]);
  await Promise.all(writes);
}
