'use client';

import * as React from 'react';
import { expect } from '../core/builder.js';
import type { Issue } from '../core/issue.js';
import { isObject, isSame, type Data } from '../core/shared/objects.js';
import { shareEntries } from './equalDefaults.js';
import { createLayersFor } from './providerLayers.js';
import { expectOnIssue, type OnIssue } from './reporting.js';
import { scopeContext, type Scope } from './scope.js';
import type { OptionsProviderProps } from './types/index.js';

/** On an `onIssue` function: a hook of the Storybook addon, which follows each instance's issues. No public API. */
const WATCH = /* @__PURE__ */ Symbol.for('react-options-resolver.watch');

/** What a provider keeps from render to render, so that equal props give the same scope. */
interface Kept {
  defaults: Data;
  /** The latest `onIssue`, and a function that calls it and never changes. */
  onIssue: OnIssue | undefined;
  readonly forward: (issue: Issue) => void;
  /** Fixed at the mount, as the components below call it as a hook. */
  readonly useWatch: Scope['useWatch'];
}

function keep(onIssue: OnIssue | undefined): Kept {
  const kept: Kept = {
    defaults: {},
    onIssue,
    forward: (issue) => (kept.onIssue as Kept['forward'])(issue),
    useWatch: (onIssue as { [WATCH]?: Scope['useWatch'] } | undefined)?.[WATCH],
  };
  return kept;
}

/** Takes in this render's props, and returns `defaults` and `onIssue` with the identities of their equals. */
function update(kept: Kept, defaults: Data, onIssue: OnIssue | undefined): [Data, OnIssue | undefined] {
  const isFunction = typeof onIssue === 'function';
  expectOnIssue(onIssue);
  expect(isObject(defaults), 'an object of defaults', defaults);
  const shared = shareEntries(kept.defaults, defaults);
  if (!isSame(kept.defaults, shared)) {
    for (const entry of Object.values(shared)) expect(entry == null || isObject(entry), 'an object of props', entry);
    kept.defaults = shared;
  }
  if (isFunction) kept.onIssue = onIssue;
  return [kept.defaults, isFunction ? kept.forward : onIssue];
}

/**
 * Gives defaults to the components below, by their resolvers' names, and sets how their issues are reported.
 * Providers nest: the inner one wins. Inline `defaults` and `onIssue` cause no needless render.
 *
 * @example
 * <OptionsProvider defaults={{ Button: { size: 'lg' } }} onIssue="throw">
 *   <App />
 * </OptionsProvider>
 */
export function OptionsProvider(props: OptionsProviderProps): React.ReactElement {
  const context = scopeContext();
  const outer = React.useContext(context);
  const [kept] = React.useState(() => keep(props.onIssue));
  const [defaults, onIssue] = update(kept, props.defaults || {}, props.onIssue);
  const { check } = props;
  const { useWatch } = kept;

  const scope = React.useMemo((): Scope => {
    const providers = [...(outer?.defaults ?? []), defaults];
    return {
      defaults: providers,
      layersFor: createLayersFor(providers),
      onIssue: onIssue ?? outer?.onIssue,
      check: check ?? outer?.check,
      useWatch: useWatch ?? outer?.useWatch,
      isWatched: !!(onIssue ? useWatch : outer?.isWatched),
    };
  }, [outer, defaults, onIssue, check, useWatch]);

  return React.createElement(context.Provider, { value: scope }, props.children);
}
