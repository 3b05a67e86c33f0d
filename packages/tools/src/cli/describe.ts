import { mkdirSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { joinSchemas } from '../describe/joinSchemas.js';
import type { Described } from '../describe/protocol.js';
import { selectComponents, selectDeprecated, selectOptions } from '../describe/select.js';
import { toMarkdown } from '../describe/toMarkdown.js';
import { toTable } from '../describe/toTable.js';
import { causeOf, CommandError } from '../terminal/CommandError.js';
import { defineCommand, type Command } from './defineCommand.js';
import { describePaths } from './describePaths.js';
import { chooseFormat, toJson } from './formats.js';
import { writeWhole } from './writeWhole.js';

const help = `
Usage: options-resolver describe <paths…> [flags]

Describes each named resolver in these files, folders or globs. Tests and stories are skipped,
and so is what a '!pattern' names.
It runs the code of the modules, so use it only on code that you trust. What that code prints goes to stderr.

Flags:
  --component NAME  Only this component. May be repeated.
  --option NAME     Only this option, or the one at a path such as columns.width. May be repeated.
  --deprecated      Only deprecated options
  --format FORMAT   table (the default), markdown, json (the manifest) or json-schema
  --strict          With json-schema: for a model's structured output
  --out FILE        Write to this file instead of stdout

Examples:
  options-resolver describe src --component Button
  options-resolver describe src --format json --out options.json
`;

function toSchemaDocument({ manifest, schemas }: Described, isOne: boolean): string {
  const entries = Object.keys(manifest.components).map((name) => [name, schemas[name]!] as const);
  return toJson(isOne ? entries[0]![1] : joinSchemas(Object.fromEntries(entries)));
}

async function writeOut(file: string, text: string): Promise<void> {
  try {
    mkdirSync(dirname(resolve(file)), { recursive: true });
  } catch (error) {
    throw new CommandError(`Cannot write ${file}: ${causeOf(error)}`);
  }
  await writeWhole(resolve(file), text);
}

export const command: Command = defineCommand({
  name: 'describe',
  help,
  flags: {
    component: { type: 'string', multiple: true },
    option: { type: 'string', multiple: true },
    deprecated: { type: 'boolean' },
    strict: { type: 'boolean' },
    format: { type: 'string' },
    out: { type: 'string' },
  },
  async run(paths, { component, option, deprecated, strict = false, out, ...flags }) {
    const format = chooseFormat(flags.format, ['table', 'markdown', 'json', 'json-schema']);
    if (format === 'json-schema' && (option || deprecated)) {
      throw new CommandError('A schema describes a whole input, so json-schema takes no --option or --deprecated.');
    }
    if (strict && format !== 'json-schema') throw new CommandError('--strict goes with --format json-schema.');

    const described = await describePaths(paths, format === 'json-schema' ? { strict, only: component } : undefined);
    let { manifest } = described;
    if (component) manifest = selectComponents(manifest, component);
    if (option) manifest = selectOptions(manifest, option);
    if (deprecated) manifest = selectDeprecated(manifest);
    if (Object.keys(manifest.components).length === 0) process.stderr.write('No option is deprecated.\n');

    const text = {
      table: () => toTable(manifest, !out && process.stdout.isTTY ? process.stdout : undefined),
      markdown: () => toMarkdown(manifest),
      json: () => toJson(manifest),
      'json-schema': () => toSchemaDocument({ ...described, manifest }, component?.length === 1),
    }[format]();
    if (out) await writeOut(out, text);
    else process.stdout.write(text);
    return 0;
  },
});
