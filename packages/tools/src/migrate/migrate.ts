import type { NodePath } from '@babel/traverse';
import { parse, ParseError } from '../syntax/parse.js';
import { addTo } from './addTo.js';
import { findingAt, type Finding } from './finding.js';
import type { Package } from './packages.js';
import { planClassChanges } from './plan/classChecks.js';
import { findDefaultedReads } from './plan/defaultedReads.js';
import { isMendable } from './plan/mendable.js';
import { planMigration, type Circumstances, type Plan } from './plan/plan.js';
import { tellsOfServer } from './plan/serverComponents.js';
import { linkProject, type Project } from './project/project.js';
import { loadSource, sourceOf, type Source } from './project/source.js';
import { mendReads } from './write/mendReads.js';
import { rewrite, type FileChanges } from './write/rewrite.js';

export interface Input {
  /** Relative to the working folder, as messages show it. */
  file: string;
  code: string;
  /** A file in another encoding is read for what it uses, and is never changed. */
  isUtf8: boolean;
  package: Package;
}

/** The new text of each file that changes. */
export type Outputs = Map<string, string>;

export interface Listing {
  findings: Finding[];
  /** How many of the findings are components. */
  left: number;
  /** Reads that make a static stay on every component. They need no one's work. */
  notes: Finding[];
}

export interface Migration {
  outputs: Outputs;
  /** The files whose new code others call. Written first, they leave an interrupted run in working order. */
  needed: Set<string>;
  converted: number;
  /** How many of those get no hook only because they may be server components. */
  hookless: number;
  /** How many reads of an element's props now go through `propsOf`. */
  mended: number;
  /** What is left to a person, by the lines that the files have once these outputs are written. */
  list(written: Outputs): Listing;
}

interface Progress {
  advance(): void;
  end(): void;
}

type StartProgress = (label: string, total: number) => Progress;

/** Converts the components of these files. It writes nothing, and runs none of their code. */
export function migrate(inputs: Input[], startProgress: StartProgress): Migration {
  const reading = startProgress('Reading', inputs.length);
  const loaded = new Map(inputs.map((input) => [input.file, (reading.advance(), load(input))]));
  reading.end();
  const original = linkProject([...loaded.values()].filter((each) => 'ast' in each));
  const projectWith = (outputs: Outputs): Project =>
    outputs.size === 0
      ? original
      : linkProject(
          original.sources.map((source) =>
            outputs.has(source.file) ? loadSource({ ...source, code: outputs.get(source.file)! }) : source,
          ),
        );

  const unread = inputs.filter(({ file }) => !('ast' in loaded.get(file)!));
  const circumstances: Circumstances = {
    unparsed: unread.map(({ code }) => code),
    failed: new Map(),
    hasServerComponents:
      inputs.some((input) => input.package.hasServerComponents) || original.sources.some(tellsOfServer),
  };
  const unreadable = inputs.flatMap(({ file, isUtf8 }): Finding[] => {
    if (!isUtf8) return [{ file, line: 1, message: 'This file is left as it is: it is not UTF-8.' }];
    const outcome = loaded.get(file)!;
    return 'ast' in outcome ? [] : [outcome];
  });

  // A read may stand in a value that moves, so reads are mended in a pass of their own.
  const mending = mendAll(original, circumstances);
  const { plan, outputs, needed } = convert(projectWith(mending.outputs), circumstances, startProgress);
  return {
    outputs: new Map([...mending.outputs, ...outputs]),
    needed,
    converted: plan.conversions.length,
    hookless: plan.conversions.filter(({ mayBeOnServer }) => mayBeOnServer).length,
    mended: mending.count,
    list(written) {
      const noted = [...plan.untraced.keys()].filter((name) => plan.conversions.some((each) => each[name]));
      const hasPlaces = plan.findings.length + noted.length > 0;
      const { findings, left, untraced } = hasPlaces ? planMigration(projectWith(written), circumstances) : plan;
      const notes = [...untraced]
        .filter(([name]) => noted.includes(name))
        .map(([name, site]) =>
          findingAt(site, `This may read the ${name} of any component, so each keeps that static.`),
        );
      return { findings: sorted([...unreadable, ...findings]), left, notes };
    },
  };
}

function load(input: Input): Source | Finding {
  try {
    return loadSource(input);
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    return { file: input.file, line: error.line, message: `This file does not parse: ${error.message}.` };
  }
}

function mendAll(project: Project, { failed }: Circumstances): { outputs: Outputs; count: number } {
  const sites = new Map<Source, NodePath[]>();
  for (const site of findDefaultedReads(project).unmended.filter(isMendable)) addTo(sites, sourceOf(site), site);
  const mending = { outputs: new Map<string, string>(), count: 0 };
  for (const [source, own] of [...sites].filter(([{ isUtf8 }]) => isUtf8)) {
    try {
      const code = mendReads(source, own);
      parse(code, source.file);
      mending.outputs.set(source.file, code);
      mending.count += own.length;
    } catch (error) {
      failed.set(source.file, (error as Error).message);
    }
  }
  return mending;
}

/** Plans and rewrites. Files may lean on each other's new code, so after a failure all is planned again. */
function convert(
  project: Project,
  circumstances: Circumstances,
  startProgress: StartProgress,
): { plan: Plan } & Pick<Migration, 'outputs' | 'needed'> {
  const { failed } = circumstances;
  const plan = planMigration(project, circumstances);
  const changes = [...changesByFile(plan)].filter(([{ file, isUtf8 }]) => isUtf8 && !failed.has(file));
  const outputs: Outputs = new Map();

  const progress = startProgress('Converting', changes.length);
  for (const [source, fileChanges] of changes) {
    try {
      outputs.set(source.file, rewrite(source, fileChanges, project.tracer));
    } catch (error) {
      failed.set(source.file, (error as Error).message);
    }
    progress.advance();
  }
  progress.end();
  if (outputs.size < changes.length) return convert(project, circumstances, startProgress);

  const parents = changes.filter(([, { classes }]) => classes.some(([, { method }]) => method === 'first'));
  return { plan, outputs, needed: new Set(parents.map(([{ file }]) => file)) };
}

function changesByFile({ conversions, lineage }: Plan): Map<Source, FileChanges> {
  const changes = new Map<Source, FileChanges>();
  const changesAt = (path: NodePath): FileChanges => {
    const source = sourceOf(path);
    if (!changes.has(source)) changes.set(source, { conversions: [], classes: [] });
    return changes.get(source)!;
  };
  const classes = conversions.map(({ body }) => body).filter((body) => body.isClass());
  for (const [owner, change] of planClassChanges(classes, lineage)) changesAt(owner).classes.push([owner, change]);
  for (const conversion of conversions) changesAt(conversion.body).conversions.push(conversion);
  return changes;
}

/** By file and line, each once. */
function sorted(findings: Finding[]): Finding[] {
  const distinct = new Map(findings.map((each) => [`${each.file}:${each.line}:${each.message}`, each]));
  return [...distinct.values()].sort((a, b) => (a.file === b.file ? a.line - b.line : a.file < b.file ? -1 : 1));
}
