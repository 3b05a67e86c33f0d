import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from 'diff';
import type { Finding } from '../migrate/finding.js';
import { migrate, type Input, type Migration } from '../migrate/migrate.js';
import { causeOf, CommandError } from '../terminal/CommandError.js';
import { defineCommand } from './defineCommand.js';
import { displayPath } from '../terminal/displayPath.js';
import { findFiles } from './findFiles.js';
import { paint } from '../terminal/paint.js';
import { startProgress } from '../terminal/progress.js';
import { checkWritable, finishWrites, writeWhole } from './writeWhole.js';

const help = `
Usage: options-resolver migrate <paths…> [--dry-run]

Rewrites each component's propTypes and defaultProps as a resolver, in place.
Paths are files, folders or globs. Give all of a library at once: a static that
any of the files reads must stay. None of the code is run.

What cannot be converted safely is left as it is, and listed with the reason.

Flags:
  --dry-run   Print the diff, and write nothing
  --help      Show this

Exit code: 0 if nothing is listed, 1 if anything is, 2 for misuse or a fault.

Example:
  options-resolver migrate src --dry-run
`;

/** Each write waits for the disk. */
const WRITES_AT_ONCE = 8;

interface SourceFile extends Input {
  encoding: 'utf8' | 'latin1';
}

export const command = defineCommand({
  name: 'migrate',
  help,
  flags: { 'dry-run': { type: 'boolean' } },
  async run(paths, { 'dry-run': isDryRun = false }) {
    const files = new Map((await findFiles(paths)).map(displayPath).map((file) => [file, read(file)]));
    const migration = migrate([...files.values()], startProgress);

    if (isDryRun) printDiff(files, migration);
    else await write(files, migration);
    for (const note of migration.notes) process.stderr.write(`Note: ${lineOf(note, process.stderr)}\n`);
    process.stdout.write(report(migration, isDryRun));
    return migration.findings.length > 0 ? 1 : 0;
  },
});

function read(file: string): SourceFile {
  try {
    const bytes = readFileSync(file);
    // Latin-1 takes any bytes, and gives the same ones back.
    const encoding = isUtf8(bytes) ? 'utf8' : 'latin1';
    return { file, code: bytes.toString(encoding), encoding };
  } catch (error) {
    throw new CommandError(`Cannot read ${file}: ${causeOf(error)}`);
  }
}

async function write(files: Map<string, SourceFile>, { outputs, needed }: Migration): Promise<void> {
  for (const file of outputs.keys()) checkWritable(file);
  const progress = startProgress('Writing', outputs.size);

  async function writeAll(queue: string[]): Promise<void> {
    while (queue.length > 0) {
      const writes = queue.splice(0, WRITES_AT_ONCE).map(async (file) => {
        await writeWhole(file, Buffer.from(outputs.get(file)!, files.get(file)!.encoding));
        progress.advance();
      });
      await finishWrites(writes);
    }
  }

  try {
    await writeAll([...needed]);
    await writeAll([...outputs.keys()].filter((file) => !needed.has(file)));
  } finally {
    progress.end();
  }
}

function printDiff(files: Map<string, SourceFile>, { outputs }: Migration): void {
  for (const { file, code, encoding } of files.values()) {
    const output = outputs.get(file);
    if (output === undefined) continue;
    const patch = createTwoFilesPatch(`a/${file}`, `b/${file}`, code, output, undefined, undefined, {
      context: 3,
      headerOptions: FILE_HEADERS_ONLY,
    });
    const painted = patch.replace(/^[-+][^\r\n]*/gm, (line) =>
      paint(process.stdout, line[0] === '+' ? 'green' : 'red', line),
    );
    process.stdout.write(painted, encoding);
  }
  if (outputs.size > 0) process.stdout.write('\n');
}

function lineOf({ file, line, message }: Finding, stream: NodeJS.WriteStream): string {
  return `${paint(stream, 'cyan', `${file}:${line}`)}: ${message}`;
}

const count = (number: number, noun: string): string => `${number} ${noun}${number === 1 ? '' : 's'}`;

function report({ outputs, converted, left, findings }: Migration, isDryRun: boolean): string {
  const others = findings.length - left;
  const counts = [
    `${isDryRun ? 'Would convert' : 'Converted'} ${count(converted, 'component')} in ${count(outputs.size, 'file')}.`,
    left > 0 ? ` Left ${count(left, 'component')} unchanged.` : '',
    others > 0 ? ` Listed ${count(others, left > 0 ? 'other place' : 'place')} to look at.` : '',
  ];
  return [
    ...findings.map((finding) => lineOf(finding, process.stdout)),
    ...(findings.length > 0 ? [''] : []),
    paint(process.stdout, 'bold', counts.join('')),
    ...(converted > 0 ? ['The new code needs the library: npm install react-options-resolver'] : []),
    '',
  ].join('\n');
}
