/** Whether a value has a text of its own, for a form or a message. */
export function isScalar(value: unknown): boolean {
  return ['string', 'number', 'boolean', 'bigint'].includes(typeof value);
}
