import type { Place } from '../type/behavior.js';
import type { GroupPlan, Options } from '../type/plan.js';
import { expectField, planField } from '../type/planField.js';

/** Plans fields by their keys. A form's own have the path `''`. Keys are data, and may be `__proto__`: hence a map. */
export function planFields(
  fields: Options,
  { path: outer, ...inherited }: Place,
): Pick<GroupPlan, 'fields' | 'enabled'> {
  const plans = new Map(
    Object.entries(fields).map(([key, field]) => {
      const place = outer ? { path: `${outer}.${key}`, key } : { path: key };
      return [key, planField(expectField(field, place.path), { ...inherited, ...place })];
    }),
  );
  const enabled = [...plans].flatMap(([key, plan]) => (plan.options.disabled ? [] : { key, plan }));
  return { fields: plans, enabled };
}
