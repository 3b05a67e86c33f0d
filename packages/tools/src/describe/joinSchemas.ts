import type { JSONSchema } from 'react-options-resolver/json-schema';

const HOLDS_DATA = /^(const|enum|default|examples)$/;
const HOLDS_NAMES = /^(\$defs|definitions|properties|patternProperties|dependentSchemas)$/;

function mapValues(object: object, map: (value: unknown, key: string) => unknown): JSONSchema {
  return Object.fromEntries(Object.entries(object).map(([key, value]) => [key, map(value, key)]));
}

/** `toJSONSchema` writes each reference as a pointer from its root, which is now at `root`. */
function moveTo(root: string, schema: unknown): unknown {
  if (typeof schema !== 'object' || schema === null) return schema;
  if (Array.isArray(schema)) return schema.map((item) => moveTo(root, item));
  return mapValues(schema, (value, keyword) => {
    if (keyword === '$ref') return (value as string).replace(/^#/, () => root);
    if (HOLDS_NAMES.test(keyword)) return mapValues(value as object, (named) => moveTo(root, named));
    return HOLDS_DATA.test(keyword) ? value : moveTo(root, value);
  });
}

/** One document, with each component's schema in `$defs`. */
export function joinSchemas(schemas: Record<string, JSONSchema>): JSONSchema {
  const $defs = mapValues(schemas, (whole, name) => {
    const { $schema, ...schema } = whole as JSONSchema;
    return moveTo(`#/$defs/${encodeURIComponent(name.replaceAll('~', '~0').replaceAll('/', '~1'))}`, schema);
  });
  return { $defs };
}
