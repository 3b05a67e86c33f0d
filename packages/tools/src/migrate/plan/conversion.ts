import type { NodePath } from '@babel/traverse';
import type { StaticName } from '../statics.js';

/** What becomes of one of a component's two statics. */
export interface StaticPlan {
  /** The expression that moves into the resolver. */
  moved?: NodePath;
  /** Or the name of what stays, and the resolver is made from. */
  reference?: string;
  /** Whether what moves gets a variable of its own, which the static and the resolver share. */
  isShared?: boolean;
  /** The object that stays, if it is written in the same file. */
  kept?: NodePath | undefined;
  /** Whether the value is surely an object, and never `undefined`. */
  isObject: boolean;
  /** Statements and class members that go. */
  removed: NodePath[];
  /** The resolver may stand in place of this statement, or anywhere after it. */
  readyAt: NodePath;
}

/** How one component is converted. */
export interface Conversion extends Partial<Record<StaticName, StaticPlan>> {
  /** Its variable. */
  name: string;
  /** The name of its resolver. */
  title: string;
  body: NodePath;
  /** The statement that the resolver replaces or follows, or with `isBefore`, precedes. */
  at: NodePath;
  isBefore: boolean;
  /** Whether the resolver must wait for the first render, as the getter that it reads did. */
  isLazy: boolean;
  /** Whether it could be a server component, though it is not `async`. */
  mayBeOnServer: boolean;
  /** The defaults that React can still see, by prop. */
  keptDefaults: Map<string, NodePath>;
}
