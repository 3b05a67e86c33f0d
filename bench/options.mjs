import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { suites } from './suites.mjs';

const sections = [...new Set(suites.map(({ section }) => section)), 'size'];
const parts = suites.map(({ id }) => id);
const contenders = [...new Set(suites.flatMap((suite) => suite.contenders.map(({ id }) => id)))];

const usage = `Usage: node bench/run.mjs [section...] [options]

Sections (all by default): ${sections.join(' ')}
Or single suites: ${parts.join(' ')}

  --only a,b     Runs only these peers; ours all run unless some are named. Any of:
                 ${contenders.join(' ')}
  --rounds n     Rounds to measure (30)
  --source       Bundles src in place of dist, so that no build is needed
  --profile dir  Leaves there each contender's bundle and, from Node, its CPU profile`;

function refuseUnknown(kind, names, known) {
  const unknown = names.find((name) => !known.includes(name));
  if (unknown !== undefined) throw new Error(`There is no ${kind} "${unknown}".`);
}

function parse() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      only: { type: 'string' },
      rounds: { type: 'string', default: '30' },
      source: { type: 'boolean' },
      profile: { type: 'string' },
      help: { type: 'boolean' },
    },
  });
  if (values.help) {
    console.log(usage);
    process.exit();
  }
  const only = values.only?.split(',');
  refuseUnknown('section', positionals, [...sections, ...parts]);
  refuseUnknown('contender', only ?? [], contenders);
  if (!/^[1-9]\d*$/.test(values.rounds))
    throw new Error(`--rounds takes a whole number from 1, not "${values.rounds}".`);
  return {
    sections: positionals.length ? positionals : sections,
    only,
    rounds: Number(values.rounds),
    source: values.source,
    profile: values.profile && resolve(values.profile),
  };
}

/**
 * Reads the command line, or says what is wrong with it and exits.
 * @returns {{ sections: string[], only?: string[], rounds: number, source?: boolean, profile?: string }}
 */
export function readOptions() {
  try {
    return parse();
  } catch (error) {
    console.error(`${error.message}\n\n${usage}`);
    process.exit(2);
  }
}
