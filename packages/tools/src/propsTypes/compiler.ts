import { createRequire } from 'node:module';
import type * as TypeScript from 'typescript';

/** The tools' own compiler, once it is loaded. A build with no props type never pays for that. */
export let ts: typeof TypeScript;

export function loadCompiler(): void {
  ts ??= createRequire(import.meta.url)('typescript') as typeof TypeScript;
}
