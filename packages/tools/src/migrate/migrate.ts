import type { NodePath } from '@babel/traverse';
import { ParseError } from '../syntax/parse.js';
import { findingAt, type Finding } from './finding.js';
import { planClassChanges } from './plan/classChecks.js';
import { planMigration, type Plan, type Troubles } from './plan/plan.js';
import { linkProject, type Project } from './project/project.js';
import { loadSource, sourceOf, type Source } from './project/source.js';
import { rewrite, type FileChanges } from './write/rewrite.js';

export interface Input {
  /** Relative to the working folder, as messages show it. */
  file: string;
  code: string;
}

export interface Migration {
  /** The new text of each file that changes. */
  outputs: Map<string, string>;
  /** The files whose new code others call. Written first, they leave an interrupted run in working order. */
  needed: Set<string>;
  converted: number;
  /** How many components are left as they are. Each is among the findings. */
  left: number;
  findings: Finding[];
  /** Reads that make a static stay on every component. They need no one's work. */
  notes: Finding[];
}

interface Progress {
  advance(): void;
  end(): void;
}

type StartProgress = (label: string, total: number) => Progress;

/** Converts the components of these files. It writes nothing, and runs none of their code. */
export function migrate(inputs: Input[], startProgress: StartProgress): Migration {
  const { sources, unparsed, findings } = load(inputs, startProgress('Reading', inputs.length));
  const project = linkProject(sources);
  const { plan, outputs, needed } = convert(project, { unparsed, failed: new Map() }, startProgress);

  const notes = [...project.readers.untraced]
    .filter(([name]) => plan.conversions.some((conversion) => conversion[name]))
    .map(([name, site]) => findingAt(site, `This may read the ${name} of any component, so each keeps that static.`));
  return {
    outputs,
    needed,
    converted: plan.conversions.length,
    left: plan.left,
    findings: sorted([...findings, ...plan.findings]),
    notes,
  };
}

/** Plans and rewrites. Files may lean on each other's new code, so after a failure all is planned again. */
function convert(
  project: Project,
  troubles: Troubles,
  startProgress: StartProgress,
): { plan: Plan } & Pick<Migration, 'outputs' | 'needed'> {
  const plan = planMigration(project, troubles);
  const changes = [...changesByFile(plan)].filter(([source]) => !troubles.failed.has(source));
  const failed = new Map(troubles.failed);
  const outputs = new Map<string, string>();

  const progress = startProgress('Converting', changes.length);
  for (const [source, fileChanges] of changes) {
    try {
      outputs.set(source.file, rewrite(source, fileChanges, project.tracer));
    } catch (error) {
      failed.set(source, (error as Error).message);
    }
    progress.advance();
  }
  progress.end();
  if (failed.size > troubles.failed.size) return convert(project, { ...troubles, failed }, startProgress);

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

function load(inputs: Input[], progress: Progress): { sources: Source[]; unparsed: string[]; findings: Finding[] } {
  const loaded: ReturnType<typeof load> = { sources: [], unparsed: [], findings: [] };
  for (const { file, code } of inputs) {
    try {
      loaded.sources.push(loadSource(file, code));
    } catch (error) {
      if (!(error instanceof ParseError)) throw error;
      loaded.unparsed.push(code);
      loaded.findings.push({ file, line: error.line, message: `This file does not parse: ${error.message}.` });
    }
    progress.advance();
  }
  progress.end();
  return loaded;
}

/** By file and line, each once. */
function sorted(findings: Finding[]): Finding[] {
  const distinct = new Map(findings.map((each) => [`${each.file}:${each.line}:${each.message}`, each]));
  return [...distinct.values()].sort((a, b) => (a.file === b.file ? a.line - b.line : a.file < b.file ? -1 : 1));
}
