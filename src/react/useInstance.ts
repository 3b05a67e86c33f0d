import * as React from 'react';
import { IS_DEVELOPMENT } from '../core/shared/development.js';
import type { Data } from '../core/shared/objects.js';
import type { Edition } from './edition.js';
import { resolveInstance, type Instance } from './instance.js';
import type { LayerSettings } from './propsState.js';
import { scopeContext, type Scope } from './provider/scope.js';
import { reuse } from './reuse.js';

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
  edition: Edition,
  cell: Cell,
  source: object,
  props: Data,
  settings: LayerSettings | undefined,
  scope: Scope | undefined,
): Instance {
  const last = cell.current;
  return last?.source === source && last.scope === scope && reuse(edition, last, props, settings)
    ? last
    : (cell.current = resolveInstance(edition, source, props, settings, scope, last));
}

/** The body of `useResolvedProps`: brings the cell up to date with this render, and returns the resolved props. */
export function useInstance(
  edition: Edition,
  cell: Cell,
  source: object,
  props: object,
  settings: LayerSettings | undefined,
): Data {
  const scope = React.useContext(scopeContext());
  const instance = update(edition, cell, source, props as Data, settings, scope);
  scope?.useWatch?.((scope.isWatched && instance.issues) || NO_ISSUES, source);
  return instance.memo.result;
}
