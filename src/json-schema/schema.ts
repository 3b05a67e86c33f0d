/**
 * A JSON Schema, as plain data.
 *
 * @example
 * const schema: JSONSchema = toJSONSchema(new OptionsResolver('Tag').setRequired('label'));
 */
export type JSONSchema = Record<string, unknown>;

export type Target = 'draft-2020-12' | 'draft-07';

// Not `true` and `false`, which could carry no description.
export const anything = (): JSONSchema => ({});
export const nothing = (): JSONSchema => ({ not: {} });

export const isAnything = (schema: JSONSchema): boolean => Object.keys(schema).length === 0;
export const isNothing = (schema: JSONSchema): boolean => JSON.stringify(schema) === '{"not":{}}';

export const arrayOf = (items: JSONSchema): JSONSchema =>
  isNothing(items) ? { type: 'array', maxItems: 0 } : { type: 'array', items };

/** An object of just these properties, of which `required` names those that must be there, if not all. */
export function closedObject(
  properties: readonly (readonly [string, JSONSchema])[],
  required = properties.map(([name]) => name),
): JSONSchema {
  return { type: 'object', properties: Object.fromEntries(properties), required, additionalProperties: false };
}

const membersOf = (schema: JSONSchema): JSONSchema[] =>
  Object.keys(schema).join() === 'anyOf' ? (schema.anyOf as JSONSchema[]) : [schema];

/** The shortest schema that takes what any of these takes. */
export function anyOf(schemas: readonly JSONSchema[]): JSONSchema {
  const possible = schemas.flatMap(membersOf).filter((schema) => !isNothing(schema));
  if (possible.some(isAnything)) return anything();
  const members = [...new Map(possible.map((schema) => [JSON.stringify(schema), schema])).values()];
  return members.length > 1 ? { anyOf: members } : (members[0] ?? nothing());
}

/** The shortest schema that takes what all of these take. */
export function allOf(schemas: readonly JSONSchema[]): JSONSchema {
  if (schemas.some(isNothing)) return nothing();
  const members = schemas.filter((schema) => !isAnything(schema));
  return members.length > 1 ? { allOf: members } : (members[0] ?? anything());
}
