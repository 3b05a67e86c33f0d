import * as React from 'react';
import { WATCH } from '../../core/shared/keys.js';
import { concat, type Data } from '../../core/shared/objects.js';
import { development } from '../development.js';
import type { Edition } from '../edition.js';
import { createLayersFor } from './layers.js';
import { LENT_CHECK, scopeContext, type OnIssue, type Scope } from './scope.js';
import { share, type Shared } from './sharing.js';

interface ProviderProps {
  readonly defaults?: unknown;
  readonly allow?: unknown;
  readonly onIssue?: OnIssue | undefined;
  readonly check?: boolean | undefined;
  readonly children?: React.ReactNode;
}

/** What a provider keeps from render to render, so that equal props give the same scope. */
interface ProviderState {
  defaults?: Shared;
  allow?: Shared;
  /** The latest `onIssue` function, and one that calls it and never changes. */
  onIssue?: (issue: never) => void;
  readonly forward: (issue: never) => void;
  /** Fixed at the mount, as the components below call it as a hook. */
  readonly useWatch: Scope['useWatch'];
}

const NOTHING: Data = {};

function createProviderState(onIssue: OnIssue | undefined): ProviderState {
  const state: ProviderState = {
    forward: (issue) => state.onIssue!(issue),
    useWatch: (onIssue as { [WATCH]?: Scope['useWatch'] } | undefined)?.[WATCH],
  };
  return state;
}

/** Takes in a prop of this render, and returns it with the identity of its last equal. */
const takeShared = (state: ProviderState, key: 'defaults' | 'allow', props: ProviderProps): Shared =>
  (state[key] = share(state[key], (props[key] || NOTHING) as Data));

function takeOnIssue(state: ProviderState, onIssue: OnIssue | undefined): OnIssue | undefined {
  if (typeof onIssue !== 'function') return onIssue;
  state.onIssue = onIssue;
  return state.forward;
}

let hasWarned = false;

function warnOfNoChecks(): void {
  if (!hasWarned)
    console.warn("This OptionsProvider cannot check in production. Import it from 'react-options-resolver'.");
  hasWarned = true;
}

/** The body of `OptionsProvider`. */
export function useProvider(edition: Edition, props: ProviderProps): React.ReactElement {
  const context = scopeContext();
  const outer = React.useContext(context);
  const [state] = React.useState(() => createProviderState(props.onIssue));
  development?.assertProvider(props);
  const { entries: defaults, edits } = takeShared(state, 'defaults', props);
  const { entries: allow } = takeShared(state, 'allow', props);
  const onIssue = takeOnIssue(state, props.onIssue);
  const lent = edition.check ?? outer?.[LENT_CHECK];
  const { check } = props;
  if (check && !development && !lent) warnOfNoChecks();
  const { useWatch } = state;

  const scope = React.useMemo((): Scope => {
    const providers = concat(outer?.defaults, [{ ...defaults }]);
    return {
      defaults: providers,
      allow: concat(outer?.allow, [allow]),
      layersFor: createLayersFor(providers),
      onIssue: onIssue ?? outer?.onIssue,
      check: check ?? outer?.check,
      useWatch: useWatch ?? outer?.useWatch,
      isWatched: !!(onIssue ? useWatch : outer?.isWatched),
      edits: edits + (outer?.edits ?? 0),
      [LENT_CHECK]: lent,
    };
  }, [outer, defaults, edits, allow, onIssue, check, useWatch, lent]);

  return React.createElement(context.Provider, { value: scope }, props.children);
}
