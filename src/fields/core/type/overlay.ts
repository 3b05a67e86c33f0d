import { mergeSlotProps } from '../../../core/index.js';
import { isObject } from '../../../core/shared/objects.js';
import type { Options } from './plan.js';

export function withoutUndefined(options: Options): Options {
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
}

/** Lays options over others as a provider would, for where there is no React. */
export function overlay(lower: Options, higher: Options): Options {
  const merged = { ...withoutUndefined(lower), ...withoutUndefined(higher) };
  if (isObject(lower.messages) && isObject(higher.messages)) {
    merged.messages = { ...lower.messages, ...withoutUndefined(higher.messages) };
  }
  if (lower.slotProps && higher.slotProps) merged.slotProps = mergeSlotProps(lower.slotProps, higher.slotProps);
  return merged;
}
