import { print } from '../issues/print.js';
import type { ObjectShape, Shape, TupleShape } from '../shapes/shape.js';

const MAX_LEVELS = 2;
const MAX_MEMBERS = 6;
const MAX_LENGTH = 120;

function printObject({ props, index }: ObjectShape, level: number): string {
  const entries = Object.entries(props);
  if (level >= MAX_LEVELS || (entries.length === 0 && !index)) return 'object';
  if (entries.length === 0) return `Record<string, ${printUnion(index!, level + 1)}>`;
  const members = entries
    .slice(0, MAX_MEMBERS)
    .map(([name, { shape, required }]) => `${name}${required ? '' : '?'}: ${printUnion(shape, level + 1)}`);
  return `{ ${[...members, ...(entries.length > MAX_MEMBERS || index ? ['…'] : [])].join('; ')} }`;
}

function printList(item: Shape, level: number): string {
  if (level > MAX_LEVELS) return 'array';
  const members = membersOf(item, level + 1);
  return members.length === 1 ? `${members[0]}[]` : `(${members.join(' | ') || 'never'})[]`;
}

function printTuple({ items, min, rest }: TupleShape, level: number): string {
  if (level > MAX_LEVELS) return 'array';
  const texts = items.map((item, index) => printUnion(item, level + 1) + (index < min ? '' : '?'));
  return `[${[...texts, ...(rest ? [`...${printList(rest, level)}`] : [])].join(', ')}]`;
}

function membersOf(shape: Shape, level: number): string[] {
  const { values = [], types = [], patterns = [], lists = [], tuples = [], objects = [], loose } = shape;
  const members = [
    ...values.map((value) => print(value)),
    ...types,
    ...patterns.map((pattern) => `/${pattern}/`),
    ...lists.map((item) => printList(item, level)),
    ...tuples.map((tuple) => printTuple(tuple, level)),
    ...objects.map((object) => printObject(object, level)),
    ...(typeof loose === 'object' ? membersOf(loose, level) : loose ? ['any'] : []),
  ];
  return [...new Set(members)];
}

const printUnion = (shape: Shape, level: number): string => membersOf(shape, level).join(' | ') || 'never';

/** A shape much as TypeScript would write it, to as many levels as fit on a line. */
export function printShape(shape: Shape, level = 0): string {
  const text = printUnion(shape, level);
  if (text.length <= MAX_LENGTH) return text;
  if (level <= MAX_LEVELS) return printShape(shape, level + 1);
  // Listed values come first, and are what is cut.
  const members = membersOf(shape, level);
  const count = shape.values?.length ?? 0;
  if (count > MAX_MEMBERS) members.splice(MAX_MEMBERS, count - MAX_MEMBERS, '…');
  return members.join(' | ');
}
