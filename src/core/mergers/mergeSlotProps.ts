import { mergeByName } from '../shared/mergeByName.js';
import { isPlain } from '../shared/objects.js';
import { mergeByKey } from './mergeByKey.js';

const isSlot = (value: unknown): boolean => typeof value === 'function' || isPlain(value);

const propsOf = (slot: unknown, state: unknown[]): unknown => (typeof slot === 'function' ? slot(...state) : slot);

function mergeSlot(_name: string, lower: unknown, higher: unknown): unknown {
  if (!isSlot(lower) || !isSlot(higher)) return higher;
  const merge = (...state: unknown[]): unknown =>
    mergeByKey(propsOf(lower, state), propsOf(higher, state), mergeByName);
  return typeof lower === 'function' || typeof higher === 'function' ? merge : merge();
}

/**
 * A merger for an object of props by slot. Each slot combines as layers do: `className` is joined, `style` is merged,
 * and else the higher wins. If either is a function of state that returns props, so is the result. Where a layer has
 * another shape, such as `null`, the higher wins.
 *
 * @example
 * resolver.setDefined('slotProps').setMerger('slotProps', mergeSlotProps);
 * mergeSlotProps({ label: { className: 'brand' } }, { label: { className: 'bold', id: 'name' } });
 * // { label: { className: 'brand bold', id: 'name' } }
 */
export function mergeSlotProps<SlotProps>(lower: SlotProps, higher: SlotProps): SlotProps {
  return mergeByKey(lower, higher, mergeSlot) as SlotProps;
}
