import { readFileSync } from 'node:fs';
import { causeOf, CommandError } from '../terminal/CommandError.js';
import { commands } from './commands.js';
import { paint } from '../terminal/paint.js';

/** Runs the command that `args` name, and gives its exit code. */
export async function run(args: string[]): Promise<number> {
  try {
    return await dispatch(args);
  } catch (error) {
    process.stderr.write(`${paint(process.stderr, 'red', 'Error:')} ${causeOf(error)}\n`);
    return 2;
  }
}

async function dispatch([name, ...args]: string[]): Promise<number> {
  if (name === undefined) throw new CommandError(`Name a command.\n\n${help()}`);
  if (name === '--help' || name === '-h') return print(help());
  if (name === '--version' || name === '-v') return print(version());

  const entry = commands.get(name);
  if (!entry) {
    throw new CommandError(`There is no command "${name}". The commands are: ${[...commands.keys()].join(', ')}.`);
  }
  const { command } = await entry.load();
  return command(args);
}

function print(text: string): 0 {
  process.stdout.write(`${text}\n`);
  return 0;
}

function help(): string {
  return [
    'Usage: options-resolver <command> [arguments]',
    '',
    'Commands:',
    ...[...commands].map(([name, { summary }]) => `  ${name.padEnd(12)}${summary}`),
    '',
    'Flags:',
    "  --help      Show this, or after a command, that command's help",
    '  --version   Show the version',
    '',
    'Example:',
    '  options-resolver migrate src --dry-run',
  ].join('\n');
}

function version(): string {
  const manifest = readFileSync(new URL('../../package.json', import.meta.url), 'utf8');
  return (JSON.parse(manifest) as { version: string }).version;
}
