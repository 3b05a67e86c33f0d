import { accessSync, constants, existsSync } from 'node:fs';
import writeFileAtomic from 'write-file-atomic';
import { causeOf, CommandError } from './CommandError.js';
import { displayPath } from './findFiles.js';

/** Writes a file whole or not at all, and keeps its mode and any link to it. */
export async function writeWhole(file: string, text: string): Promise<void> {
  try {
    // The new file is renamed over the old one, which a read-only mode would not stop.
    if (existsSync(file)) accessSync(file, constants.W_OK);
    await writeFileAtomic(file, text);
  } catch (error) {
    throw new CommandError(`Cannot write ${displayPath(file)}: ${causeOf(error)}`);
  }
}
