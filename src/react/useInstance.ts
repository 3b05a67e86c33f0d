import * as React from 'react';
import type { Data } from '../core/shared/objects.js';
import { lockDeclaration } from './cache.js';
import type { Edition } from './edition.js';
import { resolveInstance, type Instance } from './instance.js';
import { takeSettings, type LayerSettings } from './propsState.js';
import { scopeContext } from './provider/scope.js';
import { isSameSettings, reuse } from './reuse.js';

/** It is written during render. That is safe, as what it holds is a cache, checked against all of its inputs. */
interface Cell {
  current: Instance | undefined;
}

const NO_ISSUES: never[] = [];

export const useCell = (edition: Edition): Cell => (edition.useRef ?? React.useRef)<Instance | undefined>(undefined);

/** The body of `useResolvedProps`: brings the cell up to date with this render, and returns the resolved props. */
export function useInstance(edition: Edition, cell: Cell, source: object, props: object, given?: LayerSettings): Data {
  const scope = React.useContext(scopeContext());
  const settings = given && takeSettings(edition, lockDeclaration(edition, source), given);
  let instance = cell.current;
  const isKept =
    instance?.source === source &&
    instance.scope === scope &&
    isSameSettings(instance.settings, settings) &&
    reuse(instance, props as Data);
  if (!isKept) instance = cell.current = resolveInstance(edition, source, props as Data, settings, scope, instance);
  scope?.useWatch?.((scope.isWatched && instance!.report?.issues) || NO_ISSUES, source);
  return instance!.result;
}
