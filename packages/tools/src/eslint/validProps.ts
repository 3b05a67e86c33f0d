import type { Rule } from 'eslint';
import type { Issue } from 'react-options-resolver/core';
import type { Component, Group } from '../manifest/format.js';
import { destinationOf, optionOf } from '../manifest/queries.js';
import { isGiven, isOverruled, type Entry, type Input } from './inputs.js';
import { literalOf } from './literalOf.js';
import { standInFor } from './standIn.js';
import { asNode, branchesOf, type Node } from './syntax.js';
import { visitInputs, type Allow, type Subject } from './visitInputs.js';

/** One value to try for an entry, and where it is written. */
interface Probe {
  value: unknown;
  node: Node;
}

/** Each literal that an entry may be. An undeclared name is tried with any value, too. */
function probesOf(entry: Entry, { owner }: Input): Probe[] {
  const { name, nameNode, valueNode, literal } = entry;
  if (!optionOf(owner, name)) return [{ value: literal ?? UNKNOWN, node: nameNode }];
  const probes = valueNode
    ? branchesOf(valueNode).map((branch) => ({ value: literalOf(branch), node: asNode(branch) }))
    : [{ value: literal, node: nameNode }];
  return probes.filter(({ value }) => value !== undefined);
}

const UNKNOWN = Symbol('unknown');

/** As with the provider's `allow`, a component's name reaches those that extend it. */
function isAllowed({ name, component, allows }: Subject, prop: string, value: unknown): boolean {
  const lineage = [name, ...(component.ancestors ?? [])];
  const lists = allows.flatMap((allow) => lineage.map((one): unknown => allow[one]?.[prop]));
  return lists.some((list) => Array.isArray(list) && list.includes(value));
}

/** What the library says of one entry with this value. */
function messagesOf(entry: Entry, value: unknown, input: Input, component: Component, subject: Subject): string[] {
  const { library } = subject;
  const option = optionOf(input.owner, entry.name);
  // A spread may bring a name that wins over an alias, and an object of a props type may have more keys.
  const isUnsure = option
    ? (option.map ?? (option.aliasOf !== undefined && input.isOpen))
    : input.owner.ignoresUndeclared || (input.owner as Group).fromType;
  const destination = option ? destinationOf(component, input.owner, option) : ([input.owner, entry] as const);
  if (isUnsure || !destination) return [];

  const [owner, { name }] = destination;
  const around = [...input.path, ...(option?.aliasPath?.slice(0, -1) ?? [])];
  const resolver = standInFor(owner, component, library);
  // A name is no typo beside the one that it resembles.
  const others = option ? [] : input.entries.map((other) => [other.name, true]);
  const props = { ...Object.fromEntries(others), [name]: value };
  const issues: Issue[] = [];
  // Only at the top do `children` and `data-*` need no declaration.
  if (!option && around.length > 0) issues.push(...resolver.validate(props).issues);
  else library.resolveProps(resolver, props, { check: true, onIssue: (issue) => issues.push(issue) });

  const isAdded = around.length === 0 && isAllowed(subject, name, value);
  const isExcused = ({ code }: Issue): boolean =>
    code === 'deprecated' ||
    (code === 'invalid_value' && isAdded) ||
    (value === UNKNOWN && code !== 'undeclared' && code !== 'typo');
  return issues
    .filter((issue) => issue.path[0] === name && !isExcused(issue))
    .map(({ message, path }) =>
      message.replace(library.printPath(path), () => library.printPath([...around, ...path])),
    );
}

const recordOf = (values: object): object => ({ type: 'object', additionalProperties: values });

export const validProps: Rule.RuleModule = {
  meta: {
    type: 'problem',
    docs: { description: 'Report undeclared props, and literals of the wrong type or value', recommended: true },
    schema: [
      { type: 'object', properties: { allow: recordOf(recordOf({ type: 'array' })) }, additionalProperties: false },
    ],
    messages: { invalid: '{{text}}', manifest: '{{text}}' },
  },

  create(context) {
    const { allow = {} } = (context.options[0] ?? {}) as { allow?: Allow };

    return visitInputs(context, (input, found) => {
      const subject = { ...found, allows: [allow, ...found.allows] };
      for (const entry of input.entries.filter((one) => isGiven(one) && !isOverruled(one, input))) {
        for (const { value, node } of probesOf(entry, input)) {
          const isTakenBy = (heir: Component): boolean =>
            input.path.length === 0 && messagesOf(entry, value, { ...input, owner: heir }, heir, subject).length === 0;
          const messages = messagesOf(entry, value, input, subject.component, subject);
          if (messages.length === 0 || subject.heirs.some(isTakenBy)) continue;
          for (const text of messages) context.report({ node, messageId: 'invalid', data: { text } });
        }
      }
    });
  },
};
