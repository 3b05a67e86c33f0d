import { realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { Issue } from 'react-options-resolver/core';
import { LIBRARY } from '../syntax/imports.js';

/** A resolver, as used by code that learns the names only as it runs. */
export interface Resolver {
  setDefined(name: string): Resolver;
  setAllowedTypes(name: string, types: unknown[]): Resolver;
  setAllowedValues(name: string, values: unknown[]): Resolver;
  setOptions(name: string, declare: (group: Resolver) => Resolver): Resolver;
  setPrototype(kind: string | boolean): Resolver;
  setInfo(name: string, text: string): Resolver;
  setDeprecated(name: string, packageName: string, version: string): Resolver;
  allowExtraOptions(filter?: () => boolean): Resolver;
  remove(names: string[]): Resolver;
  validate(input: object): { issues: readonly Issue[] };
}

export interface Library {
  OptionsResolver: new () => Resolver;
  resolveProps(resolver: Resolver, props: object, settings: { check: true; onIssue(issue: Issue): void }): unknown;
  setPropsType(resolver: Resolver, shape: object): unknown;
  printPath(path: Issue['path']): string;
}

const loaded = new Map<string, Library>();

/** The design system's own copy if it can be found, as that is the one whose messages the app shows. */
export function loadLibrary(manifestFile: string): Library | undefined {
  if (loaded.has(manifestFile)) return loaded.get(manifestFile);
  for (const from of [realpathSync(manifestFile), import.meta.url]) {
    try {
      const load = createRequire(from);
      return loaded.set(manifestFile, { ...load(`${LIBRARY}/compiled/1`), ...load(LIBRARY) }).get(manifestFile);
    } catch (error) {
      if (!/MODULE_NOT_FOUND|PATH_NOT_EXPORTED/.test((error as NodeJS.ErrnoException).code ?? '')) throw error;
    }
  }
}
