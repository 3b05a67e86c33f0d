import type { DescribedShape } from 'react-options-resolver';
import type { Option } from '../describe.js';
import { oneOf, shapeOfSchema, UNKNOWN, type Schema, type Shape } from './schemaShape.js';

const SPELLINGS = new Map([
  ['float', 'number'],
  ['integer', 'int'],
  ['bool', 'boolean'],
  ['callable', 'function'],
]);

/** The type names that come nearest to a props type's. */
function typesIn({ types = [], patterns, lists, tuples, objects, loose, ref }: DescribedShape): string[] {
  const others = [patterns && 'string', (lists ?? tuples ?? ref) && 'array', objects && 'object'];
  const loosely = typeof loose === 'object' ? typesIn(loose) : loose ? ['any'] : [];
  return [...new Set([...types, ...others.filter((type) => type !== undefined), ...loosely])];
}

export function shapeOf(option: Option): Shape {
  if (option.shape) {
    const types = typesIn(option.shape);
    return { literals: option.shape.values ?? [], closed: types.length === 0, types };
  }
  const declared = (option.types ?? []).flatMap((type) => (typeof type === 'string' ? splitUnion(type) : type.name));
  const values = (option.values ?? []).map(shapeOfValue);
  const types = declared.length > 0 ? declared : values.flatMap((value) => value.types);
  return {
    literals: [...new Set(values.flatMap((value) => value.literals))],
    closed: values.length > 0 && values.every((value) => value.closed),
    types: [...new Set(types.map((type) => SPELLINGS.get(type) ?? type))],
  };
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

function shapeOfValue(value: unknown): Shape {
  if (Object(value) === value && '~standard' in (value as object)) return shapeOfSchema(value as Schema);
  return typeof value === 'function' ? UNKNOWN : oneOf([value]);
}
