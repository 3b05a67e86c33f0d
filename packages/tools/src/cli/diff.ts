import { statSync } from 'node:fs';
import { diffManifests } from '../diff/diffManifests.js';
import { toReleaseNotes, toText } from '../diff/report.js';
import type { Manifest } from '../manifest/format.js';
import { readManifest } from '../manifest/readManifest.js';
import { CommandError } from '../terminal/CommandError.js';
import { defineCommand, type Command } from './defineCommand.js';
import { chooseFormat, toJson } from './formats.js';

const help = `
Usage: options-resolver diff <old> <new> ['!pattern'…] [--format FORMAT]

Lists what changed between two releases, and exits 1 if a change breaks their users.
Each of <old> and <new> is a .json manifest, or a file, folder or glob of sources, whose code it then runs.
The sources that a '!pattern' names are skipped.

Verdicts:
  breaking    Something is gone or narrowed, must newly be given, or has another default
  review      A callback came or went, or a new option checks a name that took any value
  compatible  The rest

Flags:
  --format FORMAT  text (the default), markdown (release notes) or json

Example:
  options-resolver diff options.json src
`;

async function manifestAt(path: string, excluded: string[]): Promise<Manifest> {
  const isManifest = /\.json$/i.test(path) && !statSync(path, { throwIfNoEntry: false })?.isDirectory();
  if (isManifest) return readManifest(path, path);
  // Two manifests need no bundler.
  const { describePaths } = await import('./describePaths.js');
  return (await describePaths([path, ...excluded])).manifest;
}

export const command: Command = defineCommand({
  name: 'diff',
  help,
  flags: { format: { type: 'string' } },
  async run(args, flags) {
    const excluded = args.filter((path) => path.startsWith('!'));
    const paths = args.filter((path) => !excluded.includes(path));
    const format = chooseFormat(flags.format, ['text', 'markdown', 'json']);
    if (paths.length !== 2) {
      const hint = paths.length > 2 ? ' Put a glob in quotes.' : '';
      throw new CommandError(`diff takes two paths, the old and the new, but got ${paths.length}.${hint}`);
    }
    const changes = diffManifests(await manifestAt(paths[0]!, excluded), await manifestAt(paths[1]!, excluded));
    const print = {
      text: () => toText(changes, process.stdout),
      markdown: () => toReleaseNotes(changes),
      json: () => toJson({ changes }),
    };
    process.stdout.write(print[format]());
    return changes.some(({ verdict }) => verdict === 'breaking') ? 1 : 0;
  },
});
