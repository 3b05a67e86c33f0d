// What the plugin knows of the library's entries.
import { LIBRARY } from '../syntax/imports.js';

/** A resolver of `/lite` has no checks in production. One of the root entry keeps them for `resolve` and `validate`. */
export type Entry = 'root' | 'lite';

export const ENTRIES = new Map<string, Entry>([
  [LIBRARY, 'root'],
  [`${LIBRARY}/core`, 'root'],
  [`${LIBRARY}/lite`, 'lite'],
]);

/** What the plugin's output imports. A published design system names it, so a change that breaks it gets a new number. */
export const COMPILED = `${LIBRARY}/compiled/1`;

/** The functions that take a resolver first, and read nothing but its declaration. */
export const READERS = new Set(['useResolvedProps', 'resolveProps', 'restOf']);

/** A module without this has nothing to rewrite. */
export const MENTION = /react-options-resolver|OptionsResolver|useResolvedProps|resolveProps|restOf|\.\s*extend\b/;

/** The export by which a module gives the others a resolver's declaration, without its class. */
export const bareNameOf = (exported: string): string => `${exported}$compiled`;
