import { anyOf, closedObject, type JSONSchema } from './schema.js';

/** What OpenAI's strict mode takes as it is. */
const KEPT =
  /^(type|enum|const|\$ref|title|description|pattern|format|multipleOf|(min|max)(imum|Length|Items)|exclusive\w+)$/;
const NOTES = /^(default|examples|deprecated|readOnly|writeOnly|\$comment)$/;
const REWRITTEN = /^(properties|required|additionalProperties|items|anyOf|oneOf|\$defs|definitions)$/;

const typeOf = (value: unknown): string => (value === null ? 'null' : typeof value);

/** Any JSON Schema for strict mode, with its optional members made required. Absent if that cannot be done. */
export function tighten(root: JSONSchema): JSONSchema | undefined {
  let isPossible = true;
  const eachOf = (named: unknown): [string, JSONSchema][] =>
    Object.entries(named as Record<string, JSONSchema>).map(([name, one]) => [name, rewrite(one)]);

  function rewrite(given: JSONSchema): JSONSchema {
    const { type, properties, items, oneOf, anyOf: members = oneOf, enum: values, $ref } = given;
    const keywords = Object.keys(given);
    const schema = Object.fromEntries(Object.entries(given).filter(([keyword]) => KEPT.test(keyword)));
    const types = [type].flat();
    isPossible &&=
      keywords.every((keyword) => [KEPT, NOTES, REWRITTEN].some((pattern) => pattern.test(keyword))) &&
      (types.includes('object') ? !!properties : !types.includes('array') || (!!items && !Array.isArray(items))) &&
      !!(type ?? members ?? values ?? $ref ?? 'const' in given);
    if (!isPossible) return schema;

    for (const keyword of ['$defs', 'definitions']) {
      if (given[keyword]) schema[keyword] = Object.fromEntries(eachOf(given[keyword]));
    }
    if (properties) Object.assign(schema, closedObject(eachOf(properties)), { type: type ?? 'object' });
    if (items) schema.items = rewrite(items as JSONSchema);
    if (members) schema.anyOf = (members as JSONSchema[]).map(rewrite);
    if (!Array.isArray(values) || type) return 'const' in given ? { type: typeOf(given.const), ...schema } : schema;
    // Each list of values must name its type.
    const { enum: _, ...notes } = schema;
    const lists = values
      .map(typeOf)
      .map((name) => ({ type: name, enum: values.filter((one) => typeOf(one) === name) }));
    return { ...notes, ...anyOf(lists.map((list) => (list.type === 'null' ? { type: 'null' } : list))) };
  }

  const schema = rewrite(root);
  return isPossible ? schema : undefined;
}
