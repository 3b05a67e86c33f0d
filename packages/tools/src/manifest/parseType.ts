import type { Shape } from './format.js';

const NAMES =
  /^(string|number|float|int|integer|bool|boolean|bigint|symbol|null|scalar|array|object|function|callable|iterable|any|node|element|elementType)$/;

/** A type's name, or a list whose items are of any of these types. */
export type TypeNode = string | { items: TypeNode[] };

/** The members of a union such as `(string|int)[]|null`, or `undefined` if the text is no type. */
export function parseType(text: string): TypeNode[] | undefined {
  const tokens = text.match(/\w+|\[]|\S/g) ?? [];
  const accept = (token: string): boolean => tokens[0] === token && !!tokens.shift();
  let isSound = true;

  function readMember(): TypeNode[] {
    const token = tokens.shift() ?? '';
    let members = token === '(' ? readUnion() : [token];
    isSound &&= token === '(' ? accept(')') : NAMES.test(token);
    while (accept('[]')) members = [{ items: members }];
    return members;
  }

  function readUnion(): TypeNode[] {
    const members = readMember();
    while (accept('|')) members.push(...readMember());
    return members;
  }

  const members = readUnion();
  return isSound && tokens.length === 0 ? members : undefined;
}

const shapeOfNodes = (nodes: TypeNode[]): { types: string[]; lists: Shape[] } => ({
  types: nodes.filter((node) => typeof node === 'string'),
  lists: nodes.flatMap((node) => (typeof node === 'string' ? [] : [shapeOfNodes(node.items)])),
});

/** Types such as `string[]|null`, as single names and lists. */
export const shapeOfTypes = (types: string[]): ReturnType<typeof shapeOfNodes> =>
  shapeOfNodes(types.flatMap((type) => parseType(type)!));
