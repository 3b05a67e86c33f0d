import type { NodePath } from '@babel/traverse';
import { sourceOf } from './project/source.js';

/** Something that the migration leaves to a person. */
export interface Finding {
  file: string;
  line: number;
  message: string;
}

export const lineOf = (path: NodePath): number => path.node.loc!.start.line;

export function findingAt(path: NodePath, message: string): Finding {
  return { file: sourceOf(path).file, line: lineOf(path), message };
}

export const placeText = (path: NodePath): string => `${sourceOf(path).file}:${lineOf(path)}`;

/** Thrown where a component turns out not to be safe to convert. The message ends "X is left as it is: …". */
export class Obstacle extends Error {
  override name = 'Obstacle';
}
