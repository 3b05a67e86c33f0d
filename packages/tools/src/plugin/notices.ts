import type { NodePath } from '@babel/traverse';
import type { Notice } from '../propsTypes/readModuleTypes.js';
import { displayPath } from '../terminal/displayPath.js';
import { moduleOf } from './modules.js';

export type { Notice };

export function noticeAt(path: NodePath, text: string): Notice {
  const { line, column } = path.node.loc!.start;
  return { file: moduleOf(path).file, line, column: column + 1, text };
}

export const printNotice = ({ file, line, column, text }: Notice): string =>
  `${displayPath(file)}:${line}:${column} ${text}`;
