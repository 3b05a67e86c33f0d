// Every sentence of an error that points at the program, not at its input.
import type { ArgumentKind, Misuses } from '../declare/guard.js';
import { notDeclared } from './messages.js';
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
  cycle: (names) => `These options depend on each other: ${names.map(printName).join(' -> ')}.`,
  endlessGroup: (name) =>
    `The group ${printName(name)} holds itself without end. Allow the type 'null', and make null its default.`,
  undeclaredRead: (path, declaration) =>
    `A callback read ${printPath(path)}, which${notDeclared(path.at(-1), declaration, (option) => option.aliasOf === undefined)}`,
  lateParentRead: (name) => `Read ${print(name)} from \`parent\` while the callback runs, not later.`,
  write: (name) => `A callback cannot change the option ${print(name)}.`,
};

export const notSet = (title: string | undefined, name: string, what: string): string =>
  titled(title, `${printName(name)} has no ${what}.`);
