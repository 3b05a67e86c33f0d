import type { Definitions } from './definitions.js';
import { copyJson, isScalar } from './json.js';
import { hasReferences, rebase } from './rebase.js';
import { allOf, anyOf, anything, nothing, type JSONSchema } from './schema.js';
import { hasKind, schemaOfKinds, type Kind } from './types.js';

interface StandardJSONSchema {
  '~standard': { jsonSchema: { input(options: { target: string }): JSONSchema } };
}

/** Whether an allowed value is a predicate or a schema. */
export const isCheck = (value: unknown): boolean =>
  typeof value === 'function' || (typeof value === 'object' && value !== null && '~standard' in value);

export function schemaOfCheck(
  check: unknown,
  definitions: Definitions,
  adapt = (schema: JSONSchema): JSONSchema => schema,
): JSONSchema {
  let schema: JSONSchema;
  try {
    schema = copyJson((check as StandardJSONSchema)['~standard'].jsonSchema.input({ target: definitions.target }));
    if (!hasReferences(schema)) return adapt(rebase(schema, '#'));
  } catch {
    // A predicate, or a schema that JSON Schema cannot express.
    return anything();
  }
  return definitions.refer(check, 'schema', (pointer) => adapt(rebase(schema, pointer)));
}

function schemaOfLiterals(literals: readonly unknown[]): JSONSchema {
  if (literals.length === 0) return nothing();
  const [type, ...others] = new Set(literals.map((value) => (value === null ? 'null' : typeof value)));
  return { ...(others.length === 0 && { type }), enum: literals };
}

/** The JSON of these kinds that the allowed values admit. */
export function schemaOfValues(
  kinds: readonly Kind[],
  values: readonly unknown[] | undefined,
  definitions: Definitions,
): JSONSchema {
  if (!values) return schemaOfKinds(kinds, definitions);
  // An allowed object or array is matched by identity, which no parsed JSON has.
  const literals = schemaOfLiterals([...new Set(values.filter((value) => isScalar(value) && hasKind(kinds, value)))]);
  if (!values.some(isCheck)) return literals;
  const checks = anyOf(values.filter(isCheck).map((check) => schemaOfCheck(check, definitions)));
  return anyOf([literals, allOf([schemaOfKinds(kinds, definitions), checks])]);
}
