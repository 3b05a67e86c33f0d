// What every entry has in development, and no production bundle holds.
import * as React from 'react';
import { assertArgument } from '../core/check/arguments.js';
import { declarationOf } from '../core/declare/declaration.js';
import { warnOnce } from '../core/issues/console.js';
import { NEW_RESOLVER } from '../core/issues/messages.js';
import { isObject, markOf, type Data } from '../core/shared/objects.js';
import type { ObjectState } from '../core/stages/state.js';
import { createChecks, type Checks } from './checks.js';

interface Development extends Checks {
  useRef<T>(first: T): { current: T };
  assertUse(resolver: unknown, settings?: object): void;
  assertComponent(component: unknown): void;
}

function assertOnIssue(onIssue: unknown): void {
  assertArgument(
    'onIssue',
    onIssue,
    !onIssue || typeof onIssue === 'function' || onIssue === 'log' || onIssue === 'throw',
  );
}

function assertByComponent(kind: 'defaults' | 'object', value: unknown): void {
  assertArgument(kind, value, !value || isObject(value));
  for (const entry of Object.values(value || {})) assertArgument('props', entry, entry == null || isObject(entry));
}

/** By an instance's memo: for how many of its resolutions in a row the resolver has been a new one. */
const streaks = /* @__PURE__ */ new WeakMap<object, number>();

function noticeNewResolver({ plan, memo, last }: ObjectState, component: string | undefined): void {
  if (!last || plan.checks) return;
  streaks.set(memo!, (streaks.get(last) ?? 0) + 1);
  // One new resolver may be a switch to another that lasts.
  if (streaks.get(memo!)! > 1) warnOnce(component, NEW_RESOLVER);
}

function createDevelopment(): Development {
  const checks = createChecks(true);
  return {
    resolve(state, props, component, reporting) {
      if (reporting?.check !== false) noticeNewResolver(state, component);
      return checks.resolve(state, props, component, reporting);
    },

    takeReporting(provider, props, outer) {
      assertByComponent('defaults', (props as Data).defaults);
      assertByComponent('object', props.allow);
      assertOnIssue(props.onIssue);
      return checks.takeReporting(provider, props, outer);
    },

    // A ref is faster. But Fast Refresh empties a memo, so an edited resolver does not look like one made in render.
    useRef(first) {
      // eslint-disable-next-line react-hooks/exhaustive-deps -- As for a ref, only the first value counts.
      return React.useMemo(() => ({ current: first }), []);
    },

    assertUse(resolver, settings) {
      const { defaults, context, onIssue } = (settings ?? {}) as Data;
      assertArgument('source', resolver, declarationOf(resolver));
      assertArgument('defaults', defaults, !defaults || isObject(defaults));
      assertArgument('object', context, !context || isObject(context));
      assertOnIssue(onIssue);
    },

    assertComponent(component) {
      assertArgument(
        'component',
        component,
        typeof component === 'function' || typeof markOf(component, '$$typeof') === 'symbol',
      );
    },
  };
}

// The comparison is written out, as no bundler drops code behind a constant.
export const development = /* @__PURE__ */ ((): Development | undefined => {
  try {
    if (process.env.NODE_ENV !== 'production') return createDevelopment();
  } catch {
    return createDevelopment();
  }
})();
