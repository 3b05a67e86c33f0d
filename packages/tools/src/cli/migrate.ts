import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from 'diff';
import type { Finding } from '../migrate/finding.js';
import { migrate, type Input, type Listing, type Migration, type Outputs } from '../migrate/migrate.js';
import { packageOf } from '../migrate/packages.js';
import { prettify } from '../migrate/prettify.js';
import { causeOf, CommandError } from '../terminal/CommandError.js';
import { defineCommand } from './defineCommand.js';
import { displayPath } from '../terminal/displayPath.js';
import { findFiles } from './findFiles.js';
import { paint } from '../terminal/paint.js';
import { startProgress } from '../terminal/progress.js';
import { checkWritable, finishWrites, writeWhole } from './writeWhole.js';

const help = `
Usage: options-resolver migrate <paths…> [flags]

Rewrites each component's propTypes and defaultProps as a resolver, in place.
Paths are files, folders or globs, and '!pattern' leaves files out. Give all of
a library at once: a static that any of the files reads must stay. None of the
code is run.

What cannot be converted safely is left as it is, and listed with the reason.

Flags:
  --dry-run   Print the diff, and write nothing
  --server    Keep components fit to be server components, though the
              project shows no sign of those
  --help      Show this

Exit code: 0 if nothing is listed, 1 if anything is, 2 for misuse or a fault.

Example:
  options-resolver migrate src --dry-run
`;

const NO_HOOK = "may render on the server, and so got resolveProps, which no provider's theme reaches.";

const NEXT_STEPS = `
Next:
1. Install the library, which the new code needs: npm install react-options-resolver
2. Add the plugin to your build. Without it, production keeps every check and doc comment, and 12 kB (gzipped) of the library.
     import optionsResolver from 'react-options-resolver-tools/vite'; // or /rollup, /webpack, /esbuild
     plugins: [optionsResolver()]`;

/** Each write waits for the disk. */
const WRITES_AT_ONCE = 8;

export const command = defineCommand({
  name: 'migrate',
  help,
  flags: { 'dry-run': { type: 'boolean' }, server: { type: 'boolean' } },
  async run(paths, { 'dry-run': isDryRun = false, server = false }) {
    const inputs = (await findFiles(paths)).map((file) => read(displayPath(file), server));
    const migration = migrate(inputs, startProgress);
    await format(inputs, migration.outputs);
    const listing = migration.list(isDryRun ? new Map() : migration.outputs);

    if (isDryRun) printDiff(inputs, migration);
    else await write(migration);
    for (const note of listing.notes) process.stderr.write(`Note: ${lineOf(note, process.stderr)}\n`);
    process.stdout.write(report(migration, listing, isDryRun));
    return listing.findings.length > 0 ? 1 : 0;
  },
});

function read(file: string, isForServer: boolean): Input {
  try {
    const bytes = readFileSync(file);
    const holder = { ...packageOf(file), ...(isForServer && { hasServerComponents: true }) };
    return { file, code: bytes.toString(), isUtf8: isUtf8(bytes), package: holder };
  } catch (error) {
    throw new CommandError(`Cannot read ${file}: ${causeOf(error)}`);
  }
}

async function format(inputs: Input[], outputs: Outputs): Promise<void> {
  const progress = startProgress('Formatting', outputs.size);
  const causes = new Set<string>();
  for (const { file, code } of inputs.filter((input) => outputs.has(input.file))) {
    try {
      outputs.set(file, await prettify(file, code, outputs.get(file)!));
    } catch (error) {
      causes.add(causeOf(error).split('\n', 1)[0]!);
    }
    progress.advance();
  }
  progress.end();
  for (const cause of causes) process.stderr.write(`Note: Prettier failed, so new code is not formatted: ${cause}\n`);
}

async function write({ outputs, needed }: Migration): Promise<void> {
  for (const file of outputs.keys()) checkWritable(file);
  const progress = startProgress('Writing', outputs.size);

  async function writeAll(queue: string[]): Promise<void> {
    while (queue.length > 0) {
      const writes = queue.splice(0, WRITES_AT_ONCE).map(async (file) => {
        await writeWhole(file, outputs.get(file)!);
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

function printDiff(inputs: Input[], { outputs }: Migration): void {
  for (const { file, code } of inputs) {
    const output = outputs.get(file);
    if (output === undefined) continue;
    const patch = createTwoFilesPatch(`a/${file}`, `b/${file}`, code, output, undefined, undefined, {
      context: 3,
      headerOptions: FILE_HEADERS_ONLY,
    });
    const painted = patch.replace(/^[-+][^\r\n]*/gm, (line) =>
      paint(process.stdout, line[0] === '+' ? 'green' : 'red', line),
    );
    process.stdout.write(painted);
  }
  if (outputs.size > 0) process.stdout.write('\n');
}

function lineOf({ file, line, message }: Finding, stream: NodeJS.WriteStream): string {
  return `${paint(stream, 'cyan', `${file}:${line}`)}: ${message}`;
}

const count = (number: number, noun: string): string => `${number} ${noun}${number === 1 ? '' : 's'}`;

function report(
  { outputs, converted, hookless, mended }: Migration,
  { left, findings }: Listing,
  isDryRun: boolean,
): string {
  const others = findings.length - left;
  const counts = [
    `${isDryRun ? 'Would convert' : 'Converted'} ${count(converted, 'component')} in ${count(outputs.size, 'file')}.`,
    mended > 0 ? ` ${isDryRun ? 'Would mend' : 'Mended'} ${count(mended, 'read')} of a child's props.` : '',
    left > 0 ? ` Left ${count(left, 'component')} unchanged.` : '',
    others > 0 ? ` Listed ${count(others, left > 0 ? 'other place' : 'place')} to look at.` : '',
  ];
  return [
    ...findings.map((finding) => lineOf(finding, process.stdout)),
    ...(findings.length > 0 ? [''] : []),
    paint(process.stdout, 'bold', counts.join('')),
    ...(hookless > 0 ? [`${count(hookless, 'component')} ${NO_HOOK}`] : []),
    ...(outputs.size > 0 ? [NEXT_STEPS] : []),
    '',
  ].join('\n');
}
