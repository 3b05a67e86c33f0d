export type { JSONSchema } from './schema.js';
export { toJSONSchema } from './toJSONSchema.js';
