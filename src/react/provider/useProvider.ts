import * as React from 'react';
import { ALLOW, LOCAL, WATCH } from '../../core/shared/keys.js';
import type { Data } from '../../core/shared/objects.js';
import type { Edition } from '../edition.js';
import { createLayersFor } from './layers.js';
import { scopeContext, type OnIssue, type Scope } from './scope.js';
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

/** Takes in this render's props, and returns them with the identities of their equals. */
function update({ guard }: Edition, state: ProviderState, props: ProviderProps) {
  const take = (key: 'defaults' | 'allow', kind: 'defaults' | 'object'): Shared => {
    const given = (props[key] || NOTHING) as Data;
    if (guard && given !== state[key]?.given) {
      guard.assertArgument(kind, given);
      for (const entry of Object.values(given)) guard.assertArgument('props', entry);
    }
    return (state[key] = share(state[key], given));
  };
  const { entries: defaults, edits } = take('defaults', 'defaults');
  const { entries: allow } = take('allow', 'object');
  let { onIssue } = props;
  guard?.assertArgument('onIssue', onIssue);
  if (typeof onIssue === 'function') [state.onIssue, onIssue] = [onIssue, state.forward];
  return { defaults, edits, allow, onIssue };
}

/** The body of `OptionsProvider`. */
export function useProvider(edition: Edition, props: ProviderProps): React.ReactElement {
  const context = scopeContext();
  const outer = React.useContext(context);
  const [state] = React.useState(() => createProviderState(props.onIssue));
  const { defaults, edits, allow, onIssue } = update(edition, state, props);
  const { checker } = edition;
  const check = checker && props.check;
  const { useWatch } = state;

  const scope = React.useMemo((): Scope => {
    const providers = [...(outer?.defaults ?? []), { ...defaults, [ALLOW]: allow }];
    return {
      defaults: providers,
      layersFor: createLayersFor(providers),
      onIssue: onIssue ?? outer?.onIssue,
      check: check ?? outer?.check,
      useWatch: useWatch ?? outer?.useWatch,
      isWatched: !!(onIssue ? useWatch : outer?.isWatched),
      edits: edits + (outer?.edits ?? 0),
      [LOCAL]: checker ?? outer?.[LOCAL],
    };
  }, [outer, defaults, edits, allow, onIssue, check, useWatch, checker]);

  return React.createElement(context.Provider, { value: scope }, props.children);
}
