// The checker's own records: the issues of a resolution, and its notes on each object.
import type { Issue } from '../issues/issue.js';
import { pathOf } from '../issues/path.js';
import { escapeControls, printPath } from '../issues/print.js';
import type { Budget } from '../issues/suggest.js';
import { MAX_ISSUES } from '../shared/limits.js';
import { own, type Data } from '../shared/objects.js';
import type { Checker, Key, Layer, ObjectState, Slot, Source } from '../stages/state.js';

export interface CheckSettings {
  readonly component?: string | undefined;
  /** Each provider's `allow`. */
  readonly allow?: readonly Data[] | undefined;
  readonly nullIsAbsent?: boolean | undefined;
  /** Gets the path of each `null` that was read as not given. */
  readonly onAbsent?: (path: Issue['path']) => void;
}

/** See layered.ts. */
export interface PropsChecks {
  checkLayers(state: ObjectState): void;
  /** What rules get as `props`. */
  callerProps(state: ObjectState, given: Data): Data;
  /** Whether a provider's `allow` has the value of a top-level option, under the component's name or an ancestor's. */
  isAllowed(state: ObjectState, name: string, value: unknown): boolean;
}

/** Runs the predicates, the schemas or the deprecation's callback of an option, or with no `name` a rule. */
export type RunCheck = (state: ObjectState, name: string | undefined, check: (options: Data) => unknown) => unknown;

export interface Findings extends Checker, Budget {
  /** Absent in a strict resolution. */
  readonly ofProps: PropsChecks | undefined;
  readonly runCheck: RunCheck;
  readonly settings: CheckSettings;
  readonly issues: Issue[];
  /** These count those that are not listed too. */
  errorCount: number;
  warningCount: number;
}

export interface Notes {
  /** The options that are missing or wrong, hold something that is, or were worked out from one that is. */
  faulty?: Set<string | undefined>;
  /** The options that callbacks have read before their turn, and that are still at work. */
  waiting?: Slot[];
  /** What rules get as `given`. */
  given?: Data;
  /** The deprecations that are yet to be raised: at the end if the option was given, and else if a callback reads it. */
  deprecations?: Map<string, () => void>;
}

export const findingsOf = (state: ObjectState): Findings => state.checker as Findings;

/** An object's notes. Most never need them, and one that has them gets a close look. */
export const notesFor = (state: ObjectState): Notes => (state.notes ??= {}) as Notes;

export const isFaulty = (state: ObjectState, name: string | undefined): boolean =>
  !!(state.notes as Notes | undefined)?.faulty?.has(name);

/** Marks a name, and each group that it is in. */
export function markFaulty(state: ObjectState, name: string | undefined): void {
  if (name !== undefined) (notesFor(state).faulty ??= new Set()).add(name);
  if (state.place) markFaulty(state.place.parent, state.place.name);
}

const valueIn = ({ value, written = value }: Layer, name: string): unknown => {
  const taken = own(value as Data, name);
  return taken === undefined ? own(written as Data, name) : taken;
};

/** The highest layer that gave a name, which may be an alias. */
export function layerOf(state: ObjectState, name: string): Layer | undefined {
  let layer: Layer | undefined = state.layer;
  while (layer && valueIn(layer, name) === undefined) layer = layer.lower;
  return layer;
}

/** What that layer gave. */
export function writtenValue(state: ObjectState, name: string): unknown {
  let value: unknown;
  for (let layer: Layer | undefined = state.layer; layer && value === undefined; layer = layer.lower)
    value = valueIn(layer, name);
  return value;
}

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
  ...keys: (Key | undefined)[]
): void {
  const findings = findingsOf(state);
  const isWarning = code === 'deprecated' || code === 'typo';
  if (!isWarning) markFaulty(state, code === 'undeclared' && !keys.length ? undefined : name);
  if ((isWarning ? ++findings.warningCount : ++findings.errorCount) > MAX_ISSUES) return;
  const path = pathOf(state, name, ...keys);
  const { component } = findings.settings;
  const deprecation = code === 'deprecated' && !keys.length && state.plan.declaration.options.get(name!)?.deprecation;
  source ??=
    name === undefined || code === 'missing' ? state.layer.source : (layerOf(state, name)?.source ?? 'resolver');
  findings.issues.push({
    code,
    severity: isWarning ? 'warning' : 'error',
    path,
    // A rule's or a schema's text may quote the input.
    message: escapeControls((code === 'rule' && !state.place ? '' : printPath(path)) + word()),
    ...(deprecation && { packageName: deprecation.packageName!, version: deprecation.version! }),
    ...(component && { component }),
    ...(!findings.isStrict && { source }),
  });
}
