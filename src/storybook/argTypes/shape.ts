import type { OptionDescription } from 'react-options-resolver';

/** What an option admits, in the terms that controls and the docs table share. */
export interface Shape {
  /** Its allowed values, less predicates and schemas. */
  literals: readonly unknown[];
  /** Whether nothing but those is allowed. */
  closed: boolean;
  /** Its allowed types, one member of a union each, under one spelling (`int`, not `integer`). */
  types: readonly string[];
}

const SPELLINGS = new Map([
  ['float', 'number'],
  ['integer', 'int'],
  ['bool', 'boolean'],
  ['callable', 'function'],
]);

export function shapeOf(option: OptionDescription): Shape {
  const declared = (option.types ?? []).flatMap((type) => (typeof type === 'string' ? splitUnion(type) : type.name));
  const values = (option.values ?? []).map(shapeOfValue);
  const types = declared.length > 0 ? declared : values.flatMap((value) => value.types);
  return {
    literals: [...new Set(values.flatMap((value) => value.literals))],
    closed: values.length > 0 && values.every((value) => value.closed),
    types: [...new Set(types.map((type) => SPELLINGS.get(type) ?? type))],
  };
}

export function isGroup(option: OptionDescription): boolean {
  return option.options !== undefined || option.recursive === true;
}

/** Splits at each `|` outside parentheses. */
function splitUnion(type: string): string[] {
  const members = [''];
  let depth = 0;
  for (const character of type.replace(/\s/g, '')) {
    if (character === '(') depth++;
    if (character === ')') depth--;
    if (character === '|' && depth === 0) members.push('');
    else members[members.length - 1] += character;
  }
  return members;
}

const UNKNOWN: Shape = { literals: [], closed: false, types: [] };

interface JsonSchema {
  type?: string | string[];
  enum?: unknown[];
  const?: unknown;
  anyOf?: JsonSchema[];
}

interface Schema {
  '~standard': { jsonSchema?: { input(options: { target: string }): JsonSchema } };
}

function shapeOfValue(value: unknown): Shape {
  if (Object(value) === value && '~standard' in (value as object)) {
    // Standard JSON Schema is optional, and throws for what JSON cannot say.
    try {
      const json = (value as Schema)['~standard'].jsonSchema?.input({ target: 'draft-2020-12' });
      return json ? shapeOfJson(json) : UNKNOWN;
    } catch {
      return UNKNOWN;
    }
  }
  return typeof value === 'function' ? UNKNOWN : { literals: [value], closed: true, types: [] };
}

function shapeOfJson(schema: JsonSchema): Shape {
  if (schema.enum) return { literals: schema.enum, closed: true, types: [] };
  if ('const' in schema) return { literals: [schema.const], closed: true, types: [] };
  if (schema.type === 'null') return { literals: [null], closed: true, types: [] };
  if (!schema.anyOf) return { ...UNKNOWN, types: [schema.type ?? []].flat() };
  const members = schema.anyOf.map(shapeOfJson);
  return {
    literals: members.flatMap((member) => member.literals),
    closed: members.every((member) => member.closed),
    types: members.flatMap((member) => member.types),
  };
}
