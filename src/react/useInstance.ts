'use client';

import * as React from 'react';
import { IS_DEVELOPMENT } from '../core/log.js';
import type { Data } from '../core/shared/objects.js';
import { resolveInstance, reuse, type Instance } from './instance.js';
import { scopeContext, type Scope } from './scope.js';

/** It is written during render. That is safe, as what it holds is a cache, checked against all of its inputs. */
interface Cell {
  current: Instance | undefined;
}

const NO_ISSUES: never[] = [];

// A ref is faster. But Fast Refresh empties a memo, so an edited resolver does not look like one made in render.
export const useCell: () => Cell = IS_DEVELOPMENT
  ? () => React.useMemo(() => ({ current: undefined }), [])
  : () => React.useRef(undefined);

function update(
  cell: Cell,
  source: object,
  props: Data,
  name: string | undefined,
  defaults: unknown,
  scope: Scope | undefined,
): Instance {
  const last = cell.current;
  return last?.source === source && last.scope === scope && last.name === name && reuse(last, props, defaults)
    ? last
    : (cell.current = resolveInstance(source, props, name, defaults, scope, last));
}

/** Brings the cell up to date with this render, and returns the resolved props. */
export function useInstance(
  cell: Cell,
  source: object,
  props: Data,
  settings: { name?: string | undefined; defaults?: unknown } | undefined,
): Data {
  const scope = React.useContext(scopeContext());
  const instance = update(cell, source, props, settings?.name, settings?.defaults, scope);
  scope?.useWatch?.((scope.isWatched && instance.issues) || NO_ISSUES, source);
  return instance.memo.result;
}
