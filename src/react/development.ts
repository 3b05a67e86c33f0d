// What every entry has in development, and no production bundle holds.
import * as React from 'react';
import { assertArgument } from '../core/check/arguments.js';
import { checkProps, warnOnce } from '../core/check/props.js';
import type { Declaration } from '../core/declare/declaration.js';
import { NEW_RESOLVER } from '../core/issues/messages.js';
import { isObject, markOf } from '../core/shared/objects.js';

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

/** For how many of a component's resolutions in a row the resolver has been a new one. */
const streaks = /* @__PURE__ */ new WeakMap<object, number>();

const aids = {
  check: checkProps,

  /** React has this from 19.1. For an element with no owner it gives one frame with no place, which tells nothing. */
  findOwners: (): string | undefined =>
    (React as Partial<typeof React>).captureOwnerStack?.()?.replace(/^\n.*(<anonymous>\)|:0:0)$/, ''),

  /** A ref is faster. But Fast Refresh empties a memo, so an edited resolver does not look like one made in render. */
  useRef<T>(first: T): { current: T } {
    // eslint-disable-next-line react-hooks/exhaustive-deps -- As for a ref, only the first value counts.
    return React.useMemo(() => ({ current: first }), []);
  },

  /** One new resolver may be a switch to another that lasts. */
  noticeNewResolver(cell: object, declaration: Declaration, component: string | undefined): void {
    streaks.set(cell, declaration.plan ? 0 : (streaks.get(cell) ?? -1) + 1);
    if (streaks.get(cell)! > 1) warnOnce(component, NEW_RESOLVER);
  },

  assertSource: (source: unknown, declaration: unknown): void => assertArgument('source', source, declaration),

  assertComponent(component: unknown): void {
    assertArgument(
      'component',
      component,
      typeof component === 'function' || typeof markOf(component, '$$typeof') === 'symbol',
    );
  },

  assertSettings({ defaults, context, onIssue }: { defaults?: unknown; context?: unknown; onIssue?: unknown }): void {
    assertArgument('defaults', defaults, !defaults || isObject(defaults));
    assertArgument('object', context, !context || isObject(context));
    assertOnIssue(onIssue);
  },

  assertProvider({ defaults, allow, onIssue }: { defaults?: unknown; allow?: unknown; onIssue?: unknown }): void {
    assertByComponent('defaults', defaults);
    assertByComponent('object', allow);
    assertOnIssue(onIssue);
  },
};

// The comparison is written out, as no bundler drops code behind a constant.
export const development = /* @__PURE__ */ ((): typeof aids | undefined => {
  try {
    if (process.env.NODE_ENV !== 'production') return aids;
  } catch {
    return aids;
  }
})();
