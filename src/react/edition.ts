import type { Builder } from '../core/declare/Builder.js';
import type { Guard } from '../core/declare/guard.js';
import type { PropsChecker } from '../core/resolve/checker.js';
import type { Data } from '../core/shared/objects.js';

/** `providers` is a scope's `defaults`. */
export type CheckerClass = new (component: string | undefined, providers: readonly Data[] | undefined) => PropsChecker;

/** What an entry brings to the functions of this folder. In production the lite entry brings only its resolver. */
export interface Edition {
  /** What a configure function gets. */
  readonly Resolver: new () => Builder;
  readonly Checker?: CheckerClass;
  readonly guard?: Guard;
  /** Whether props are checked unless `check` says otherwise. */
  readonly isDevelopment?: boolean;
}
