import { own } from '../objects.js';

/** What an option admits, in the terms that controls and the docs table share. */
export interface Shape {
  /** Its allowed values, less predicates and schemas. */
  literals: readonly unknown[];
  /** Whether nothing but those is allowed. */
  closed: boolean;
  /** Its allowed types, one member of a union each, under one spelling (`int`, not `integer`). */
  types: readonly string[];
}

export const UNKNOWN: Shape = { literals: [], closed: false, types: [] };

export const oneOf = (literals: readonly unknown[]): Shape => ({ literals, closed: true, types: [] });

interface JsonSchema {
  $ref?: string;
  type?: string | string[];
  enum?: unknown[];
  const?: unknown;
  anyOf?: JsonSchema[];
  oneOf?: JsonSchema[];
  allOf?: JsonSchema[];
}

export interface Schema {
  '~standard': { jsonSchema?: { input(options: { target: string }): JsonSchema } };
}

export function shapeOfSchema(schema: Schema): Shape {
  // Standard JSON Schema is optional, and throws for what JSON cannot say.
  try {
    const root = schema['~standard'].jsonSchema?.input({ target: 'draft-2020-12' });
    return root ? shapeOfJson(root) : UNKNOWN;
  } catch {
    return UNKNOWN;
  }
}

function shapeOfJson(root: JsonSchema): Shape {
  const shapes = new Map<JsonSchema, Shape>();

  function read(schema: JsonSchema | undefined): Shape {
    // `true` is a schema too.
    if (typeof schema !== 'object') return UNKNOWN;
    if (!shapes.has(schema)) {
      // A union that has itself as a member gains nothing by it.
      shapes.set(schema, oneOf([]));
      const parts = [
        ownShape(schema),
        ...(schema.$ref === undefined ? [] : [read(follow(schema.$ref, root))]),
        ...[schema.anyOf, schema.oneOf].flatMap((members) => (members ? union(members.map(read)) : [])),
        ...(schema.allOf ?? []).map(read),
      ];
      shapes.set(schema, parts.reduce(intersection));
    }
    return shapes.get(schema)!;
  }

  return read(root);
}

function ownShape(schema: JsonSchema): Shape {
  if (schema.enum) return oneOf(schema.enum);
  if ('const' in schema) return oneOf([schema.const]);
  return schema.type === 'null' ? oneOf([null]) : { ...UNKNOWN, types: [schema.type ?? []].flat() };
}

/** What a JSON Pointer within the same document leads to. */
function follow(reference: string, root: JsonSchema): JsonSchema | undefined {
  const [start, ...keys] = reference.split('/').map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~'));
  if (start !== '#') return undefined;
  // Not every library escapes a key as a URL's fragment should be.
  const step = (holder: unknown, key: string): unknown => own(holder, key) ?? own(holder, decodeURIComponent(key));
  return keys.reduce<unknown>(step, root) as JsonSchema | undefined;
}

function union(members: readonly Shape[]): Shape {
  const literals = [...new Set(members.flatMap((member) => member.literals))];
  const types = [...new Set(members.flatMap((member) => member.types))];
  const open = members.filter(({ closed }) => !closed);
  // `'auto' | boolean` is a choice of three.
  if (open.length === 1 && types.join() === 'boolean' && literals.some((literal) => literal !== null)) {
    return oneOf([...literals, true, false]);
  }
  return { literals, closed: open.length === 0, types };
}

function intersection(first: Shape, second: Shape): Shape {
  if (first.closed && second.closed) return oneOf(first.literals.filter((value) => second.literals.includes(value)));
  if (first.closed || second.closed) return first.closed ? first : second;
  return second.types.length > 0 || second.literals.length > 0 ? second : first;
}
