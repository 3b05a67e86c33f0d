import type { Deprecation, Group, Option, Stored, StoredType, Tagged } from './format.js';
import { aliasPathOf, isCheck, isTagged, takesList, takesRecord } from './queries.js';

const MAX_PRINTED = 80;

function sketchFields(fields: Stored | undefined): string {
  const entries = Object.entries(fields ?? {}).map(([key, value]) => `${key}: ${sketch(value)}`);
  return entries.length > 0 ? `{ ${entries.join(', ')} }` : '{}';
}

function sketchTagged({ $type, name = '', value }: Tagged): string {
  switch ($type) {
    case 'number':
      return String(value);
    case 'bigint':
      return `${value}n`;
    case 'symbol':
      return `Symbol(${name})`;
    case 'object':
      return sketchFields(value);
    case 'element':
      return `<${[name, ...Object.entries(value ?? {}).map(([key, prop]) => `${key}={${sketch(prop)}}`)].join(' ')} />`;
    case 'instance':
      return `${name}(${value === undefined ? '' : sketch(value)})`;
    default:
      return `${$type} ${name}`.trim();
  }
}

function sketch(value: Stored): string {
  if (isTagged(value)) return sketchTagged(value);
  if (Array.isArray(value)) return `[${value.map(sketch).join(', ')}]`;
  return typeof value === 'object' && value !== null ? sketchFields(value) : JSON.stringify(value);
}

/** A stored value much as code would write it, in at most 80 characters. */
export function printValue(value: Stored): string {
  const text = sketch(value);
  return text.length > MAX_PRINTED ? `${text.slice(0, MAX_PRINTED - 1)}…` : text;
}

const printTypes = (types: StoredType[] = []): string[] =>
  types.map((type) => (typeof type === 'string' ? type.replace(/\s*\|\s*/g, ' | ') : type.class));

function printShapes(group: Group): string[] {
  const shapes = [
    !group.prototype && (group.fromType ? 'object' : 'group'),
    takesList(group) && 'list',
    takesRecord(group) && 'record',
  ];
  return shapes.filter((shape) => shape !== false);
}

/** What an option takes, such as `"sm" | "md"`, `list | null` or `checked int`. */
export function printAllowed({ types, values, shape, validator }: Option, group: Group | undefined): string {
  if (shape?.text) return [...(group ? printShapes(group) : []), shape.text].join(' | ') + (values ? ' (checked)' : '');
  const literals = (values ?? []).filter((value) => !isCheck(value)).map(printValue);
  if (values && !values.some(isCheck)) return literals.join(' | ') || 'nothing';

  const isShape = (type: string): boolean => !!group && type === (group.prototype === 'list' ? 'array' : 'object');
  const members = [...(group ? printShapes(group) : []), ...printTypes(types).filter((type) => !isShape(type))];
  const union = members.join(' | ') || 'any';
  return [...literals, values || validator ? `${union} (checked)` : union].join(' | ');
}

/** Such as "deprecated since acme-ui 2.0. Use `label` instead." One from JSDoc has no release. */
export function printDeprecation(option: Option, deprecation: Deprecation): string {
  const { packageName, version, message, conditional } = deprecation;
  const advice =
    message?.replaceAll('%name%', () => option.name) ??
    (option.aliasOf && !conditional && `Use \`${aliasPathOf(option).join('.')}\` instead.`);
  const since = packageName === undefined ? '' : ` since ${packageName} ${version}`;
  return `deprecated${conditional ? ' in some cases' : ''}${since}.${advice ? ` ${advice}` : ''}`;
}

/** Text on one line, with nothing in it that a terminal would obey. */
export function oneLine(text: string): string {
  return text
    .replace(/\s*[\n\r\t\u2028\u2029]\s*/g, ' ')
    .replace(/\p{Cc}/gu, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
}
