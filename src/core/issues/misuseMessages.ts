// Every sentence of an error that points at the program, not at its input.
import type { ArgumentKind, Misuses } from '../declare/guard.js';
import { MAX_CHAIN } from '../shared/limits.js';
import { notDeclared } from './messages.js';
import { pathOf } from './path.js';
import { print, printName, printPath, titled } from './print.js';
import { suggest } from './suggest.js';

export type MisuseMessages = { readonly [Code in keyof Misuses]: (...details: Misuses[Code]) => string };

const expected: Record<ArgumentKind, string> = {
  function: 'a function',
  name: "an option's name",
  title: "the component's name",
  prototype: "'list', 'record' or true",
  resolver: 'an OptionsResolver',
  source: 'an OptionsResolver or a configure function',
  component: 'a component',
  onIssue: "'log', 'throw' or a function",
  defaults: 'an object of defaults',
  props: 'an object of props',
  object: 'an object',
};

export const misuseMessages: MisuseMessages = {
  argument: (kind, value) => `Expected ${expected[kind]}, but got ${print(value)}.`,
  locked: (title) => titled(title, 'This resolver is locked. Change a copy from extend().'),
  resolving: (title) => titled(title, 'This resolver cannot change while it resolves.'),
  undeclared: (name, declaration) =>
    titled(declaration.name, printName(name) + notDeclared(name, declaration, () => true)),
  redeclared: (name) => `${printName(name)} is already declared.`,
  alias: (name, aliasOf) => `${printName(name)} is an alias. Configure ${printName(aliasOf)} instead.`,
  unknownType: (name, type, part, known) =>
    `${print(type)}, given for ${printName(name)}, is no type.${suggest(part, known)}`,
  prototype: () => 'Only a group, inside setOptions(), can be a prototype.',
  asyncCheck: (name) => `A check of ${printName(name)} is async, which checks cannot be.`,
  cycle(name, waiting) {
    const names = waiting.flatMap((slot) => slot?.name ?? []);
    return `These options depend on each other: ${[...names.slice(names.indexOf(name)), name].map(printName).join(' -> ')}.`;
  },
  longChain: (name) =>
    `Over ${MAX_CHAIN} callbacks wait for each other, up to ${printName(name)}. Declare each option before those that read it.`,
  endlessGroup: (name) =>
    `The group ${printName(name)} holds itself without end. Allow the type 'null', and make null its default.`,
  undeclaredRead(name, place) {
    const rest = notDeclared(name, place!.plan.declaration, (option) => option.aliasOf === undefined);
    return `A callback read ${printPath(pathOf(place, name))}, which${rest}`;
  },
  lateParentRead: (name) => `Read ${print(name)} from \`parent\` while the callback runs, not later.`,
  write: (name) => `A callback cannot change the option ${print(name)}.`,
};

export const notSet = (title: string | undefined, name: string, what: string): string =>
  titled(title, `${printName(name)} has no ${what}.`);
