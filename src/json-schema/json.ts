export const isScalar = (value: unknown): boolean =>
  value === null || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value);

function isLiteral(value: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(value);
  return !prototype || !Object.getPrototypeOf(prototype);
}

/** Whether JSON can hold a value with nothing lost. */
export function isJson(value: unknown, around: readonly unknown[] = []): boolean {
  if (typeof value !== 'object' || value === null) return isScalar(value);
  if (around.includes(value) || !(Array.isArray(value) || isLiteral(value))) return false;
  const inside = [...around, value];
  return (Array.isArray(value) ? [...value] : Object.values(value)).every((item) => isJson(item, inside));
}

export const copyJson = <T>(value: T): T => JSON.parse(JSON.stringify(value)) as T;
