// Every sentence of an error that points at the program, not at its input.
import { isAlias, type Declaration } from '../declare/declaration.js';
import { MAX_CHAIN } from '../shared/limits.js';
import { isObject } from '../shared/objects.js';
import type { ObjectState } from '../stages/state.js';
import { knownOptionsOf, needsPlugin, notDeclared } from './messages.js';
import { pathOf } from './path.js';
import { print, printName, printPath, titled } from './print.js';
import { suggest } from './suggest.js';

/** Each way to misuse the library, and the details that its message needs. The first is text, for the short message. */
export interface Misuses {
  argument: [kind: ArgumentKind, value: unknown];
  locked: [title: string | undefined];
  resolving: [title: string | undefined];
  undeclared: [name: string, declaration: Declaration];
  redeclared: [name: string];
  alias: [name: string, aliasOf: string];
  unknownType: [name: string, type: unknown, part: unknown, known: readonly string[]];
  prototype: [];
  asyncCheck: [name: string];
  cycle: [name: string, waiting: readonly ({ name: string } | undefined)[]];
  longChain: [name: string];
  endlessGroup: [name: string];
  undeclaredRead: [name: string, state: ObjectState];
}

export type ArgumentKind = keyof typeof expected;

type MisuseMessages = { readonly [Code in keyof Misuses]: (...details: Misuses[Code]) => string };

const expected = {
  function: 'a function',
  name: "an option's name",
  title: "the component's name",
  prototype: "'list', 'record' or true",
  resolver: 'an OptionsResolver',
  source: 'an OptionsResolver or a configure function',
  component: 'a component',
  computed: 'a computed()',
  onIssue: "'log', 'throw' or a function",
  defaults: 'an object of defaults',
  props: 'an object of props',
  object: 'an object',
};

const OTHER_RELEASE = 'one from another release of react-options-resolver. Install one release for both';

/** All releases name their keys alike. */
const isOfOtherRelease = (value: unknown): boolean =>
  isObject(value) &&
  Object.getOwnPropertySymbols(value).some((key) => key.description?.startsWith('react-options-resolver.'));

export const misuseMessages: MisuseMessages = {
  argument: (kind, value) =>
    `Expected ${expected[kind]}, but got ${isOfOtherRelease(value) ? OTHER_RELEASE : print(value)}.`,
  locked: (title) => titled(title, 'This resolver is locked. Change a copy from extend().'),
  resolving: (title) => titled(title, 'This resolver cannot change while it resolves.'),
  undeclared: (name, declaration) =>
    titled(
      declaration.name,
      printName(name) +
        notDeclared(
          name,
          knownOptionsOf(declaration).filter((option) => option.name !== name),
        ) +
        needsPlugin(declaration),
    ),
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
  undeclaredRead(name, state) {
    const { declaration } = state.plan;
    const offered = knownOptionsOf(declaration).filter((option) => !isAlias(option));
    return `A callback read ${printPath(pathOf(state, name))}, which${notDeclared(name, offered)}${needsPlugin(declaration)}`;
  },
};

export const notSet = (title: string | undefined, name: string, what: string): string =>
  titled(title, `${printName(name)} has no ${what}.`);
