import * as messages from '../issues/messages.js';
import { affords, isWithin } from '../issues/suggest.js';
import { isAlwaysAllowed } from '../stages/drop.js';
import type { ObjectState } from '../stages/state.js';
import { findingsOf, layerOf, report } from './findings.js';

/** Attributes that lie close to common options, as `style` does to `styles`, and are meant as they are. */
const NATIVE_NAME = /^(className|style|name|value|defaultValue|label|title|color|size|type)$/;

const resembles = (name: string, declared: string): boolean =>
  (name.length === declared.length && name.toLowerCase() === declared.toLowerCase()) ||
  (declared.length > 4 && isWithin(name, declared, 1));

/** Warns of an extra that looks like an option that was not given. One that a filter took is meant. */
export function checkTypo(state: ObjectState, name: string): void {
  const { declaration } = state.plan;
  if (typeof declaration.extras === 'function' || NATIVE_NAME.test(name) || isAlwaysAllowed(state, name)) return;
  if (!affords(findingsOf(state), declaration.options.size || 1)) return;
  const meant = messages
    .knownOptionsOf(declaration)
    .find((one) => resembles(name, one.name) && !layerOf(state, one.name));
  if (meant) report(state, name, 'typo', () => messages.typo(meant));
}
