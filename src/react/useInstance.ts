import * as React from 'react';
import { isSame, reuseStyle, type Data } from '../core/shared/objects.js';
import type { Memo } from '../core/stages/state.js';
import { development } from './development.js';
import { lockDeclaration, type Edition } from './edition.js';
import { LENT_CHECK, scopeContext, type Scope } from './provider/scope.js';
import { resolveLayers, stackLayers, takeSettings, type LayerSettings } from './resolveProps.js';

/** A component instance's last resolution, with all that went into it. */
interface Instance extends Memo {
  readonly source: object;
  readonly settings: LayerSettings | undefined;
  readonly scope: Scope | undefined;
  /** The props, and from the first re-render a flat list of their names and values, which is faster to compare. */
  props: Data | unknown[];
  issues: readonly unknown[] | undefined;
}

/** It is written during render. That is safe, as what it holds is a cache, checked against all of its inputs. */
interface Cell {
  current: Instance | undefined;
}

const NO_ISSUES: never[] = [];

export const useCell = (): Cell => (development ?? React).useRef<Instance | undefined>(undefined);

const isSameLayer = (a: unknown, b: unknown): boolean => a === b || (!!a && !!b && isSame(a as Data, b as Data));

const isSameSettings = (a: LayerSettings | undefined, b: LayerSettings | undefined): boolean =>
  a === b || (a?.name === b?.name && isSameLayer(a?.defaults, b?.defaults) && isSameLayer(a?.context, b?.context));

function hasProps(instance: Instance, props: Data): boolean {
  if (!Array.isArray(instance.props)) instance.props = Object.entries(Object(instance.props)).flat();
  const list = instance.props;
  let index = 0;
  for (const name in props) {
    if (list[index++] !== name) return false;
    const old = list[index++];
    if (!Object.is(name === 'style' ? reuseStyle(old, props[name]) : props[name], old)) return false;
  }
  return index === list.length;
}

/** The body of `useResolvedProps`. */
export function useInstance(edition: Edition, cellRef: Cell, source: object, props: Data, given?: LayerSettings): Data {
  const scope = React.useContext(scopeContext());
  const settings = given && takeSettings(lockDeclaration(edition, source), given);
  const last = cellRef.current;
  if (!(
    last?.source === source &&
    last.scope === scope &&
    isSameSettings(last.settings, settings) &&
    hasProps(last, props)
  )) {
    const declaration = lockDeclaration(edition, source);
    const component = settings?.name ?? declaration.name;
    development?.noticeNewResolver(cellRef, declaration, component);
    const instance: Instance = {
      source,
      settings,
      scope,
      props,
      issues: undefined,
      result: props,
      style: undefined,
      calls: undefined,
      groups: undefined,
    };
    const theme = scope?.layersFor(declaration, component);
    const state = stackLayers(
      declaration,
      props,
      settings,
      theme,
      instance,
      last?.scope?.edits === scope?.edits ? last : undefined,
    );
    resolveLayers(state, props, component, scope, edition.check ?? scope?.[LENT_CHECK]);
    instance.issues = state.checker?.issues;
    cellRef.current = instance;
  }
  const { result, issues } = cellRef.current!;
  scope?.useWatch?.((scope.isWatched && issues) || NO_ISSUES, source);
  return result;
}
