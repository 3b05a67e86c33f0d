// A provider's `allow`, `onIssue` and `check`, which matter only where there are checks.
import { WATCH } from '../../core/shared/keys.js';
import { concat, isSame, type Data } from '../../core/shared/objects.js';
import type { OnIssue, Reporting } from './scope.js';
import { NOTHING, share, type Shared } from './sharing.js';

export interface ReportingProps {
  readonly allow?: unknown;
  readonly onIssue?: OnIssue | undefined;
  readonly check?: boolean | undefined;
}

/** What a provider keeps from render to render, so that equal props give the same object. */
interface Kept {
  allow?: Shared;
  /** The latest `onIssue` function, and one that calls it and never changes. */
  onIssue?: (issue: never) => void;
  readonly forward: (issue: never) => void;
  /** Fixed at the mount, as the components below call it as a hook. */
  readonly useWatch: Reporting['useWatch'];
  inputs: Data;
  reporting?: Reporting;
}

const NO_ISSUES: never[] = [];
const kepts = /* @__PURE__ */ new WeakMap<object, Kept>();

function createKept(onIssue: OnIssue | undefined): Kept {
  const useAddon = (onIssue as { [WATCH]?: Reporting['useWatch'] } | undefined)?.[WATCH];
  const kept: Kept = {
    forward: (issue) => kept.onIssue!(issue),
    useWatch: useAddon && ((issues, resolver) => useAddon(issues ?? NO_ISSUES, resolver)),
    inputs: NOTHING,
  };
  return kept;
}

/** What one provider, known by any object that lasts as long, and those around it say of reporting. */
export function takeReporting(provider: object, props: ReportingProps, outer: Reporting | undefined): Reporting {
  const kept = kepts.get(provider) ?? createKept(props.onIssue);
  kepts.set(provider, kept);
  const { entries: allow } = (kept.allow = share(kept.allow, (props.allow || NOTHING) as Data));
  const { useWatch } = kept;
  const { check } = props;
  let { onIssue } = props;
  if (typeof onIssue === 'function') [kept.onIssue, onIssue] = [onIssue, kept.forward];

  const inputs = { outer, allow, onIssue, check };
  if (isSame(kept.inputs, inputs)) return kept.reporting!;
  kept.inputs = inputs;
  return (kept.reporting = {
    allow: concat(outer?.allow, [allow]),
    onIssue: onIssue ?? outer?.onIssue,
    check: check ?? outer?.check,
    useWatch: useWatch ?? outer?.useWatch,
    isWatched: !!(onIssue ? useWatch : outer?.isWatched),
  });
}
