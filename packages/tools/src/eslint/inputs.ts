import type { SourceCode } from 'eslint';
import type { Component, Group, OptionSet } from '../manifest/format.js';
import { destinationOf, groupOf, namesOf, optionOf, takesList, takesRecord } from '../manifest/queries.js';
import { keyOfNode } from '../syntax/names.js';
import { literalOf } from './literalOf.js';
import {
  asNode,
  branchesOf,
  unwrap,
  type Expression,
  type JSXElement,
  type Node,
  type ObjectLiteral,
} from './syntax.js';

/** A name that is given: an attribute, an element's children, or a property of an object literal. */
export interface Entry {
  form: 'attribute' | 'children' | 'property' | 'shorthand';
  name: string;
  node: Node;
  nameNode: Node;
  /** Absent for children, and for an attribute that is a name alone. */
  valueNode: Expression | undefined;
  /** Its value, if that is written out in full. */
  literal: unknown;
}

/** What is written for a component, or for one of its groups. */
export interface Input {
  owner: OptionSet;
  /** From the component to here, such as `['columns', 2]`. */
  path: (string | number)[];
  entries: Entry[];
  /** Whether a spread or a computed key may give more names. */
  isOpen: boolean;
  /** Whether other code reads it by its names, so that no fix may change those. */
  isRead?: boolean;
}

export type Written = Pick<Input, 'entries' | 'isOpen' | 'isRead'>;

function isUndefined(node: Expression | undefined): boolean {
  const value = node && unwrap(node);
  return value?.type === 'Identifier' && value.name === 'undefined';
}

/** Whether the runtime would see an entry at all. */
export const isGiven = ({ valueNode }: Entry): boolean => !isUndefined(valueNode);

/** JSX drops comments, and white space that holds a line break. */
function isRendered(child: JSXElement['children'][number]): boolean {
  return child.type === 'JSXText'
    ? !/^[ \t\r]*\n[ \t\r\n]*$/.test(child.value)
    : unwrap(child).type !== 'JSXEmptyExpression';
}

export function readElement({ openingElement, children }: JSXElement, sourceCode: SourceCode): Written {
  const attributes = openingElement.attributes.filter((attribute) => attribute.type === 'JSXAttribute');
  const entries = attributes.map((attribute): Entry => ({
    form: 'attribute',
    name: sourceCode.getText(asNode(attribute.name)),
    node: asNode(attribute),
    nameNode: asNode(attribute.name),
    valueNode: attribute.value ?? undefined,
    literal: attribute.value ? literalOf(attribute.value) : true,
  }));
  const child = children.find(isRendered);
  if (child) {
    const node = asNode(child);
    entries.push({
      form: 'children',
      name: 'children',
      node,
      nameNode: node,
      valueNode: undefined,
      literal: undefined,
    });
  }
  // React keeps `key` for itself.
  return {
    entries: entries.filter(({ name }) => name !== 'key'),
    isOpen: attributes.length < openingElement.attributes.length,
  };
}

export function readObject({ properties }: ObjectLiteral): Written {
  const entries = properties.flatMap((property): Entry[] => {
    const name = keyOfNode(property);
    if (property.type !== 'Property' || name === undefined || name === '__proto__') return [];
    const { key, value, shorthand } = property;
    const form = shorthand ? 'shorthand' : 'property';
    return [{ form, name, node: asNode(property), nameNode: asNode(key), valueNode: value, literal: literalOf(value) }];
  });
  return { entries, isOpen: entries.length < properties.length };
}

/** Whether an entry's value is neither used nor checked, as a later twin or a name that wins over it is given. */
export function isOverruled(entry: Entry, { owner, entries }: Input): boolean {
  const option = optionOf(owner, entry.name);
  const names = option ? namesOf(owner, option) : [entry.name];
  const winners = names.slice(0, names.indexOf(entry.name));
  const isLast = entries.findLast(({ name }) => name === entry.name) === entry;
  return !isLast || entries.some((other) => winners.includes(other.name) && isGiven(other));
}

/** The values that an expression gives to a group, each with the key that it has there, if any. */
function membersOf(value: Expression, group: Group): [Expression | null, ...(string | number)[]][] {
  if (value.type === 'ArrayExpression') return takesList(group) ? value.elements.map((item, at) => [item, at]) : [];
  if (value.type !== 'ObjectExpression') return [];
  if (takesRecord(group)) return readObject(value).entries.map(({ valueNode, name }) => [valueNode!, name]);
  return takesList(group) ? [] : [[value]];
}

/** An input, and then each object literal in it that is given to a group. */
export function* inputsIn(input: Input, component: Component): Generator<Input> {
  yield input;
  for (const entry of input.entries) {
    const option = optionOf(input.owner, entry.name);
    const target = option && destinationOf(component, input.owner, option)?.[1];
    const group = target && groupOf(component, target);
    if (!group || group.readsParent || group.opaque || option.map || !entry.valueNode || isOverruled(entry, input))
      continue;
    for (const [member, ...key] of branchesOf(entry.valueNode).flatMap((value) => membersOf(value, group))) {
      const path = [...input.path, ...(option.aliasPath ?? [target.name]), ...key];
      for (const object of member ? branchesOf(member) : []) {
        if (object.type !== 'ObjectExpression') continue;
        yield* inputsIn({ owner: group, path, isRead: input.isRead, ...readObject(object) }, component);
      }
    }
  }
}
