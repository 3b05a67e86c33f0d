/** Values as JSON, in which a file would be `{}`. */
export function printValues(values: unknown): string {
  return JSON.stringify(
    values,
    (_, value) => (value instanceof File ? `${value.name} (${value.size} bytes)` : value),
    2,
  );
}
