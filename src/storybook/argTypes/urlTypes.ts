// Storybook converts an arg from the URL to its `type`, and drops it if it cannot. It knows neither dates nor unions.
import type { InputType, SBType } from 'storybook/internal/types';

/** Inside a list or an object, only an enum is left as it is. */
export const AS_IT_IS: SBType = { name: 'enum', value: [] };

/** At the top, an arg with a `mapping` is left as it is, and keeps its type and its control. */
export function keepAsItIs(arg: unknown): Pick<InputType, 'mapping'> {
  // Storybook looks up the arg, or each of its items, as a key. That throws for an object with no prototype.
  const isKey = (value: unknown): boolean => typeof Object(value).toString === 'function';
  return [arg].flat().every(isKey) ? { mapping: Object.create(null) as InputType['mapping'] } : {};
}
