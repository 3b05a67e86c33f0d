import type { Share } from '../propsTypes/ShapeWriter.js';
import type { Module } from './modules.js';
import type { Notice } from './notices.js';
import type { Rewriter } from './Rewriter.js';
import type { Survey } from './survey.js';
import type { Tracer } from './Tracer.js';

export interface Settings {
  /** Compiles nothing, so that every check is there in any mode.  */
  readonly whole?: boolean;
  /** Whether the build rewrites that other file too. */
  readonly isIncluded?: (file: string) => boolean;
  /** Without it, each module holds all of its shapes. */
  readonly share?: Share;
  /** The source map of the code, where the bundler does not join it with the result's. */
  readonly map?: object | undefined;
}

/** What the passes over one module work with. */
export interface Job {
  readonly module: Module;
  readonly settings: Settings;
  readonly tracer: Tracer;
  readonly survey: Survey;
  readonly rewriter: Rewriter;
  readonly warnings: Notice[];
  /** What keeps the class or the checks in a production bundle, and why. */
  readonly kept: Notice[];
  readonly dependencies: Set<string>;
}
