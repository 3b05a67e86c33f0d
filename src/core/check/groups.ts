// Says why a group's or an entry's input was not resolved.
import type { Declaration, TypeSpec } from '../declare/declaration.js';
import * as messages from '../issues/messages.js';
import { depthOf } from '../resolve/bounds.js';
import { planGroup } from '../resolve/groupPlans.js';
import type { Plan, Slot } from '../resolve/plan.js';
import type { Layer, ObjectState } from '../resolve/state.js';
import { ENDLESS_DEPTH } from '../shared/limits.js';
import { concat, isPlain } from '../shared/objects.js';
import { report } from './findings.js';
import { slotChecksOf } from './planChecks.js';
import { blocks } from './stopping.js';

const shapesOf = (prototype: Declaration['prototype']): TypeSpec[] =>
  prototype === 'list' ? ['array'] : prototype === true ? ['array', 'object'] : ['object'];

/** A group's own types may admit an input of another shape. An entry has none. */
export function checkRefused(state: ObjectState, slot: Slot, { value, source }: Layer, key?: string | number): void {
  const { name, option } = slot;
  const isEntry = key !== undefined;
  const isAdmitted = !isEntry && slotChecksOf(slot).matchesType?.(value);
  if (isAdmitted && !isPlain(value)) return;
  const plan = isEntry ? undefined : (planGroup(state, slot).result as Plan | undefined);
  if (!isEntry && blocks(state)) return;
  const shapes = shapesOf(plan?.declaration.prototype);
  if (isPlain(value) && shapes.includes('object')) {
    const depth = depthOf(state, value);
    report(state, name, 'too_deep', () => messages.tooDeep(depth, depth >= ENDLESS_DEPTH), source, key);
  } else if (!isAdmitted) {
    const types = isEntry ? shapes : concat(shapes, option.types);
    report(state, name, 'invalid_type', () => messages.wrongType(value, types, option), source, key);
  }
}
