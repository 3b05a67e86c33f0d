import type { Declaration } from './declaration.js';

/** Where an object lies in the input: as much of resolving's `ObjectState` as a message needs. */
export interface Place {
  readonly plan: { readonly declaration: Declaration };
  readonly parent: Place | undefined;
  readonly group: { readonly name: string } | undefined;
  readonly key: string | number | undefined;
}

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
  undeclaredRead: [name: string, place: Place | undefined];
  lateParentRead: [name: string, place: Place | undefined];
  write: [name: string | symbol];
}

export type ArgumentKind =
  | 'function'
  | 'name'
  | 'title'
  | 'prototype'
  | 'resolver'
  | 'source'
  | 'component'
  | 'onIssue'
  | 'defaults'
  | 'props'
  | 'object';

/** Finds and words misuse outside the setters, which have check/GuardedBuilder.ts. Lite has none in production. */
export interface Guard {
  assertArgument(kind: ArgumentKind, value: unknown): void;
  assertProvider(props: { defaults?: unknown; allow?: unknown; onIssue?: unknown }): void;
  /** Whether a test runner or a printer asks any object for this name. More count once the object is done. */
  isProbe(name: string, place: Place | undefined): boolean;
  toError<Code extends keyof Misuses>(code: Code, details: Misuses[Code]): Error;
}

/** What a production bundle says in place of the whole message. */
export const shortText = (code: string, subject: unknown): string =>
  `react-options-resolver: ${code} ${JSON.stringify(subject ?? '')}. See a development build.`;

export function fail<Code extends keyof Misuses>(
  guard: Guard | undefined,
  code: Code,
  ...details: Misuses[Code]
): never {
  throw guard?.toError(code, details) ?? new Error(shortText(code, details[0]));
}
