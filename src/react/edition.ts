import type { Builder } from '../core/declare/Builder.js';
import type { Guard } from '../core/declare/guard.js';
import type { Checker } from '../core/resolve/checker.js';

/** What an entry brings to the functions of this folder. In production the lite entry brings only its resolver. */
export interface Edition {
  /** What a configure function gets. */
  readonly Resolver: new () => Builder;
  readonly checker?: Checker;
  readonly guard?: Guard;
  /** Whether props are checked unless `check` says otherwise. */
  readonly isDevelopment?: boolean;
  /** Stands in for React's. */
  readonly useRef?: (<T>(first: T) => { current: T }) | undefined;
}
