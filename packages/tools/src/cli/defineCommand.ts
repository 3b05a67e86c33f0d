import { parseArgs, type ParseArgsConfig } from 'node:util';
import { CommandError } from '../terminal/CommandError.js';

type Flags = NonNullable<ParseArgsConfig['options']>;
type Values<F extends Flags> = ReturnType<typeof parseArgs<{ options: F; allowPositionals: true }>>['values'];

/** 0 for success and 1 for findings. For 2, throw a `CommandError`. */
export type ExitCode = 0 | 1;

export type Command = (args: string[]) => Promise<ExitCode>;

interface Definition<F extends Flags> {
  name: string;
  /** All that `--help` prints, an example included. */
  help: string;
  flags: F;
  run: (paths: string[], flags: Values<F>) => Promise<ExitCode>;
}

/** Makes a command that reads its arguments, and answers `--help`. */
export function defineCommand<const F extends Flags>({ name, help, flags, run }: Definition<F>): Command {
  return async (args) => {
    // Read leniently: Node's own refusals explain `--`, and not what the command takes.
    const { values, positionals, tokens } = parseArgs({
      args,
      options: { ...flags, help: { type: 'boolean', short: 'h' } },
      strict: false,
      tokens: true,
    } as ParseArgsConfig & { tokens: true });

    if ('help' in values) {
      process.stdout.write(`${help.trim()}\n`);
      return 0;
    }
    for (const token of tokens) {
      const problem = token.kind === 'option' && misuseOf(token, flags);
      if (problem) throw new CommandError(`${problem} See "options-resolver ${name} --help".`);
    }
    return run(positionals, values as Values<F>);
  };
}

interface GivenFlag {
  name: string;
  rawName: string;
  value: string | undefined;
  inlineValue: boolean | undefined;
}

function misuseOf({ name, rawName, value, inlineValue }: GivenFlag, flags: Flags): string | undefined {
  if (!Object.hasOwn(flags, name)) return `There is no flag ${rawName}.`;
  if (flags[name]?.type === 'boolean') return value === undefined ? undefined : `${rawName} takes no value.`;
  const isNextFlag = !inlineValue && value?.startsWith('-');
  return !value || isNextFlag ? `${rawName} needs a value.` : undefined;
}
