// The checks of props. Every entry has them in development, and the root entry's provider and `resolveProps` always.
import * as React from 'react';
import { checkProps } from '../core/check/props.js';
import type { Data } from '../core/shared/objects.js';
import type { ObjectState } from '../core/stages/state.js';
import { takeReporting } from './provider/reporting.js';
import type { Reporting } from './provider/scope.js';

export interface Checks {
  /** Resolves and reports, if the checks are on. */
  resolve(state: ObjectState, props: unknown, component: string | undefined, reporting?: Reporting): Data | undefined;
  takeReporting: typeof takeReporting;
}

function findOwners(): string | undefined {
  // React has it from 19.1, in development. Named as a member, it would fail webpack's build wherever it is absent.
  const capture = Reflect.get(React, 'captureOwnerStack') as (() => string | null) | undefined;
  // For an element with no owner React gives one frame with no place, which tells nothing.
  return capture?.()?.replace(/^\n.*(<anonymous>\)|:0:0)$/, '');
}

export const createChecks = (areOnByDefault: boolean): Checks => ({
  resolve(state, props, component, reporting) {
    const { check, allow, onIssue, isWatched } = reporting ?? {};
    if (!(check ?? areOnByDefault)) return;
    const result = checkProps(state, props, { component, allow, onIssue, findOwners });
    if (isWatched && state.memo) state.memo.issues = state.checker?.issues;
    return result;
  },
  takeReporting,
});
