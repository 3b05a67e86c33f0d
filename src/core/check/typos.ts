import * as messages from '../issues/messages.js';
import { affords, isWithin } from '../issues/suggest.js';
import { isAlwaysAllowed } from '../resolve/layers.js';
import type { ObjectState } from '../resolve/state.js';
import { findingsOf, layerOf, report } from './findings.js';

/** Attributes that lie close to common options, as `style` does to `styles`, and are meant as they are. */
const NATIVE_NAME = /^(className|style|name|value|defaultValue|label|title|color|size|type)$/;

const resembles = (name: string, declared: string): boolean =>
  (name.length === declared.length && name.toLowerCase() === declared.toLowerCase()) ||
  (declared.length > 4 && isWithin(name, declared, 1));

/** Warns of each extra that looks like an option that was not given. */
export function checkTypos(state: ObjectState): void {
  const { slots } = state.plan;
  for (const name of Object.keys(state.result)) {
    if (NATIVE_NAME.test(name) || isAlwaysAllowed(state, name)) continue;
    if (!affords(findingsOf(state), slots.size)) return;
    for (const { name: declared, option } of slots.values()) {
      if (!resembles(name, declared) || layerOf(state, declared)) continue;
      report(state, name, 'typo', () => messages.typo(option));
      break;
    }
  }
}
