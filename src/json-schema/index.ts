export type { JSONSchema } from './schema.js';
export { toJSONSchema } from './toJSONSchema.js';
export type { SchemaSettings } from './writeDocument.js';
