// The stage in which an option's own merger combines two layers.
import { declare, type Callback, type Declaration } from '../declare/declaration.js';
import { store } from '../shared/objects.js';
import { remember } from './calls.js';
import { valueOf } from './reading.js';
import type { ObjectState } from './state.js';

function combine(state: ObjectState, name: string, higher: unknown): boolean {
  const merger = state.plan.declaration.options.get(name)?.merger;
  const lower = merger && valueOf(state, name);
  if (lower === undefined) return false;
  store(state.values, name, remember(state, name, merger!, lower, higher));
  return true;
}

export function setMerger(declaration: Declaration, name: string, merger: Callback): Declaration {
  declare(declaration, name).merger = merger;
  declaration.stages.combine = combine;
  return declaration;
}
