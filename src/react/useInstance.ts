/* eslint-disable react-hooks/refs -- See `InstanceRef`. */
import * as React from 'react';
import { isSame, type Data } from '../core/shared/objects.js';
import { resolveObject } from '../core/stages/merge.js';
import { development } from './development.js';
import { flatten, patch, type Instance } from './instance.js';
import { CHECKS, scopeContext } from './provider/scope.js';
import { lockDeclaration, stackLayers, takeSettings, type LayerSettings } from './resolveProps.js';

/** It is written during render. That is safe, as what it holds is a cache, checked against all of its inputs. */
interface InstanceRef {
  current: Instance | undefined;
}

export const useInstanceRef = (): InstanceRef => (development ?? React).useRef<Instance | undefined>(undefined);

const isSameLayer = (a: unknown, b: unknown): boolean => (a && b ? isSame(a as Data, b as Data) : a === b);

const isSameSettings = (a: LayerSettings | undefined, b: LayerSettings | undefined): boolean =>
  a?.name === b?.name && isSameLayer(a?.defaults, b?.defaults) && isSameLayer(a?.context, b?.context);

/** The body of `useResolvedProps`. */
export function useInstance(ref: InstanceRef, resolver: object, props: Data, given?: LayerSettings): Data {
  const scope = React.useContext(scopeContext());
  const settings = given && takeSettings(lockDeclaration(resolver, given), given);
  let instance = ref.current;
  if (!(
    instance?.resolver === resolver &&
    instance.scope === scope &&
    isSameSettings(instance.settings, settings) &&
    patch(instance, props)
  )) {
    const last = instance?.scope?.edits === scope?.edits ? instance : undefined;
    const declaration = lockDeclaration(resolver);
    const component = settings?.name ?? declaration.name;
    instance = {
      resolver,
      props: flatten(props),
      settings,
      scope,
      plan: undefined,
      result: props,
      style: undefined,
      calls: undefined,
    };
    const state = stackLayers(declaration, props, settings, scope?.layersFor(declaration, component), instance, last);
    const checks = development ?? (scope?.check ? scope[CHECKS] : undefined);
    if (!checks?.resolve(state, props, component, scope)) {
      resolveObject(state);
      instance.plan = state.plan;
    }
    ref.current = instance;
  }
  scope?.useWatch?.(instance.issues, resolver);
  return instance.result;
}
