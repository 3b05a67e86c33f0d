// The checker's own records: the issues of a resolution, and its notes on each object.
import { addIssue, isWarning, type IssueList } from '../issues/addIssue.js';
import type { Issue } from '../issues/issue.js';
import { pathOf } from '../issues/path.js';
import type { Step } from '../resolve/stack.js';
import type { Layer, ObjectState, Source } from '../resolve/state.js';
import { own, type Data } from '../shared/objects.js';

export interface Findings extends IssueList {
  /** The providers' `defaults`, among which their `allow`s travel. */
  readonly providers: readonly Data[] | undefined;
  /** The step whose running callback is stopped when it reads a faulty option, and whether it was. */
  stoppable: Step | undefined;
  isStopped: boolean;
}

export interface Notes {
  /** The options that are missing or wrong, hold something that is, or were worked out from one that is. */
  faulty: Set<string> | undefined;
  /** Whether a given value needs a closer look. */
  needsFullCheck: boolean;
  /** The highest layer, after aliases. Kept only where a check will ask. */
  layer: Layer | undefined;
  /** What rules get as `given`. */
  given: Data | undefined;
  /** The values, before normalizers, of deprecated options that were not given. A read raises them. */
  pendingDeprecations: Map<string, unknown> | undefined;
}

/** An object's notes, if it has any. Most never need them. */
export const notesIn = (state: ObjectState): Notes | undefined => state.notes as Notes | undefined;

export const notesFor = (state: ObjectState): Notes =>
  (state.notes ??= {
    faulty: undefined,
    needsFullCheck: false,
    layer: undefined,
    given: undefined,
    pendingDeprecations: undefined,
  }) as Notes;

export const isFaulty = (state: ObjectState, name: string): boolean => !!notesIn(state)?.faulty?.has(name);

/** Marks an option, if there is one of that name, and each group that it is in. */
export function markFaulty(state: ObjectState, name: string | undefined): void {
  if (state.plan.slots.has(name!)) (notesFor(state).faulty ??= new Set()).add(name!);
  if (state.parent) markFaulty(state.parent, state.group!.name);
}

/** The highest layer that gave a name. */
export function sourceOf(state: ObjectState, name: string): Source | undefined {
  let layer = notesIn(state)?.layer;
  while (layer && own(layer.value as Data, name) === undefined) layer = layer.lower;
  return layer?.source;
}

/** Reports an issue of an object, or of one of its names. The source is by default the layer that gave the name. */
export function report(
  findings: Findings,
  state: ObjectState,
  name: string | undefined,
  code: Issue['code'],
  word: (where: string) => string,
  source: Source = name === undefined ? state.layer.source : (sourceOf(state, name) ?? 'resolver'),
  key?: string | number,
): void {
  if (!isWarning(code)) markFaulty(state, name);
  addIssue(findings, {
    code,
    path: () => pathOf(state, name, key),
    word,
    source: state.resolution.mode === 'props' ? source : undefined,
    deprecation: code === 'deprecated' ? state.plan.slots.get(name!)!.option.deprecation : undefined,
  });
}
