import { InvalidOptionsError } from '../../../core/index.js';
import { isObject } from '../../../core/shared/objects.js';
import type { FieldPlan } from '../type/plan.js';
import { pathOf, type Step } from './paths.js';

/** A record may be an instance with getters, so only what every object inherits is passed over. */
function valueAt(record: unknown, key: string): unknown {
  return isObject(record) && (Object.hasOwn(record, key) || !(key in Object.prototype)) ? record[key] : undefined;
}

/** What the defaults of a field, highest first, hold for one inside it. */
function descend(outer: FieldPlan, defaults: readonly unknown[], key: string): unknown[] {
  if (outer.shape === 'group') return defaults.map((record) => valueAt(record, key));
  // Rows are not merged, and nor is a repeated field's pair.
  const [highest] = defaults;
  if (outer.shape === 'list') return [Array.isArray(highest) ? highest[Number(key)] : undefined];
  return [Array.isArray(highest) ? (highest[key === 'first' ? 0 : 1] ?? null) : highest];
}

/** A group or list would show nothing of any other default, and a save would erase it. */
function refuseMisfit(steps: readonly Step[], at: number, value: unknown): void {
  const { shape } = steps[at]!.plan;
  if (value == null || (shape === 'list' ? Array.isArray(value) : shape !== 'group' || isObject(value))) return;
  const [path, kind] = [pathOf(steps.slice(0, at + 1)), shape === 'list' ? 'an array' : 'an object'];
  throw new InvalidOptionsError(`"${path}" is a ${shape}, so the "defaultValue" around it must give it ${kind}.`);
}

/** The `defaultValue` that the fields around the last step give it, over its own. */
export function inheritedDefault(steps: readonly Step[]): unknown {
  let defaults: unknown[] = [];
  for (let at = 1; at < steps.length; at++) {
    const outer = steps[at - 1]!.plan;
    const layers = [...defaults, outer.options.defaultValue].filter((value) => value !== undefined);
    defaults = descend(outer, layers, steps[at]!.key).filter((value) => value !== undefined);
    refuseMisfit(steps, at, defaults[0]);
  }
  return defaults[0];
}
