import type { Command } from './defineCommand.js';

interface CommandEntry {
  /** Its line in the general help. */
  summary: string;
  load: () => Promise<{ command: Command }>;
}

/** Each is loaded only to run, so `migrate` and the help work where the library is not installed. */
export const commands = new Map<string, CommandEntry>([
  ['migrate', { summary: 'Rewrite propTypes and defaultProps as resolvers', load: () => import('./migrate.js') }],
  [
    'describe',
    {
      summary: "Print components' options as a table, Markdown, a manifest or JSON Schema",
      load: () => import('./describe.js'),
    },
  ],
  [
    'diff',
    { summary: 'List the changes between two releases, and fail if one is breaking', load: () => import('./diff.js') },
  ],
]);
