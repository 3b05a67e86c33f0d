// The checker's own records: the issues of a resolution, and its notes on each object.
import type { Issue } from '../issues/issue.js';
import { pathOf } from '../issues/path.js';
import { escapeControls, printPath } from '../issues/print.js';
import type { Budget } from '../issues/suggest.js';
import type { Layer, ObjectState, Source } from '../resolve/state.js';
import { MAX_ISSUES } from '../shared/limits.js';
import { own, type Data } from '../shared/objects.js';

export interface Findings extends Budget {
  readonly issues: Issue[];
  /** These count those that are not listed too. */
  errorCount: number;
  warningCount: number;
  readonly component: string | undefined;
  /** The providers' `defaults`, among which their `allow`s travel. */
  readonly providers: readonly Data[] | undefined;
  /** Whose running callback is stopped when it reads a faulty option, and how often one was: see stopping.ts. */
  stoppable: unknown;
  stopCount: number;
  /** For how many of a component's resolutions in a row the resolver has been a new one. */
  newResolverStreak: number;
}

export interface Notes {
  /** The options that are missing or wrong, hold something that is, or were worked out from one that is. */
  faulty?: Set<string | undefined>;
  /** Whether a given value needs a closer look. */
  needsFullCheck?: boolean;
  /** What rules get as `given`. */
  given?: Data;
  /** What a read raises, for each deprecated option that was not given. */
  pendingDeprecations?: Map<string, () => void>;
}

export const findingsOf = (state: ObjectState): Findings => state.resolution.notes as Findings;

/** An object's notes. Most never need them. */
export const notesFor = (state: ObjectState): Notes => (state.notes ??= {}) as Notes;

export const isFaulty = (state: ObjectState, name: string | undefined): boolean =>
  !!(state.notes as Notes | undefined)?.faulty?.has(name);

/** Marks an option, if there is one of that name, and each group that it is in. */
export function markFaulty(state: ObjectState, name: string | undefined): void {
  if (state.plan.slots.has(name!)) (notesFor(state).faulty ??= new Set()).add(name);
  if (state.parent) markFaulty(state.parent, state.group!.name);
}

/** The highest layer that gave a name. */
export function layerOf(state: ObjectState, name: string): Layer | undefined {
  let layer: Layer | undefined = state.layer;
  while (layer && own(layer.value as Data, name) === undefined) layer = layer.lower;
  return layer;
}

export const sourceOf = (state: ObjectState, name: string): Source => layerOf(state, name)?.source ?? 'resolver';

/**
 * Reports an issue of an object, or of one of its names. `word` gives what follows the printed path, and is called only
 * if the issue is listed. The source is by default the layer that gave the name.
 */
export function report(
  state: ObjectState,
  name: string | undefined,
  code: Issue['code'],
  word: () => string,
  source?: Source,
  key?: string | number,
): void {
  const findings = findingsOf(state);
  const deprecation = code === 'deprecated' && state.plan.slots.get(name!)!.option.deprecation;
  const isWarning = deprecation || code === 'typo';
  if (!isWarning) markFaulty(state, name);
  if ((isWarning ? ++findings.warningCount : ++findings.errorCount) > MAX_ISSUES) return;
  const path = pathOf(state, name, key);
  const { component } = findings;
  findings.issues.push({
    code,
    severity: isWarning ? 'warning' : 'error',
    path,
    // A rule's or a schema's text may quote the input.
    message: escapeControls((code === 'rule' && !state.group ? '' : printPath(path)) + word()),
    ...(deprecation && { packageName: deprecation.packageName, version: deprecation.version }),
    ...(component && { component }),
    ...(!state.resolution.isStrict && {
      source: source ?? (name === undefined ? state.layer.source : sourceOf(state, name)),
    }),
  });
}
