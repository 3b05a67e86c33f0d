import { isObject } from '../../core/shared/objects.js';
import type { Options } from './behavior.js';

const GROUPS = ['messages', 'slotProps'];

function present(options: Options): Options {
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
}

/** Lays options over others as a provider would, for where there is no React. */
export function overlay(lower: Options, higher: Options): Options {
  const merged = { ...present(lower), ...present(higher) };
  for (const name of GROUPS) {
    const [below, above] = [lower[name], higher[name]];
    if (isObject(below) && isObject(above)) merged[name] = { ...below, ...present(above) };
  }
  return merged;
}
