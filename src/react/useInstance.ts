import * as React from 'react';
import type { Data } from '../core/shared/objects.js';
import { lockDeclaration } from './cache.js';
import type { Edition } from './edition.js';
import { resolveInstance, type Instance } from './instance.js';
import { takeSettings, type LayerSettings } from './propsState.js';
import { scopeContext, type Scope } from './provider/scope.js';
import { isSameSettings, reuse } from './reuse.js';

/** It is written during render. That is safe, as what it holds is a cache, checked against all of its inputs. */
interface Cell {
  current: Instance | undefined;
}

const NO_ISSUES: never[] = [];

export const useCell = (edition: Edition): Cell => (edition.useRef ?? React.useRef)<Instance | undefined>(undefined);

/** Brings the cell up to date with this render. */
function update(
  edition: Edition,
  cell: Cell,
  source: object,
  props: Data,
  given: LayerSettings | undefined,
  scope: Scope | undefined,
): Instance {
  const last = cell.current;
  const settings = given && takeSettings(edition, lockDeclaration(edition, source), given);
  return last?.source === source &&
    last.scope === scope &&
    isSameSettings(last.settings, settings) &&
    reuse(last, props)
    ? last
    : (cell.current = resolveInstance(edition, source, props, settings, scope, last));
}

/** The body of `useResolvedProps`. */
export function useInstance(
  edition: Edition,
  cell: Cell,
  source: object,
  props: object,
  settings?: LayerSettings,
): Data {
  const scope = React.useContext(scopeContext());
  const instance = update(edition, cell, source, props as Data, settings, scope);
  scope?.useWatch?.((scope.isWatched && instance.report?.issues) || NO_ISSUES, source);
  return instance.result;
}
