import type { NodePath } from '@babel/traverse';
import type * as t from '@babel/types';
import { keyOf } from '../../syntax/names.js';
import { parse, ParseError } from '../../syntax/parse.js';
import { endOf, startOf } from '../../syntax/ranges.js';
import { traverse } from '../../syntax/traverse.js';
import { isStaticName } from '../statics.js';

/** A parsed file, with the places in it that the migration asks about. */
export interface Source {
  file: string;
  code: string;
  ast: t.File;
  program: NodePath;
  calls: NodePath[];
  /** JSX opening elements. */
  elements: NodePath[];
  classes: NodePath[];
  assignments: NodePath[];
  spreads: NodePath[];
  /** Each name or string that says `propTypes` or `defaultProps`. */
  mentions: NodePath[];
  /** Each `x.props`, and each `props` that is destructured. */
  propsReads: NodePath[];
}

const sources = new WeakMap<t.Node, Source>();

/** @throws {ParseError} */
export function loadSource(file: string, code: string): Source {
  const ast = parse(code, file);
  const places = { calls: [], elements: [], classes: [], assignments: [], spreads: [], mentions: [], propsReads: [] };
  const source: Source = { file, code, ast, program: undefined!, ...places };
  try {
    traverse(ast, { enter: (path) => index(source, path) });
  } catch {
    throw new ParseError('A name is declared twice, or the code is nested too deeply', 1, 1);
  }
  sources.set(ast.program, source);
  return source;
}

function index(source: Source, path: NodePath): void {
  const { node } = path;
  switch (node.type) {
    case 'Program':
      source.program = path;
      break;
    case 'CallExpression':
    case 'OptionalCallExpression':
      source.calls.push(path);
      break;
    case 'JSXOpeningElement':
      source.elements.push(path);
      break;
    case 'ClassDeclaration':
    case 'ClassExpression':
      source.classes.push(path);
      break;
    case 'AssignmentExpression':
      source.assignments.push(path);
      break;
    case 'SpreadElement':
      source.spreads.push(path);
      break;
    case 'Identifier':
      if (isStaticName(node.name)) source.mentions.push(path);
      break;
    case 'StringLiteral':
    case 'TemplateElement': {
      const text = typeof node.value === 'string' ? node.value : node.value.raw;
      if (isStaticName(text.split('.', 1)[0])) source.mentions.push(path);
      break;
    }
    case 'MemberExpression':
    case 'OptionalMemberExpression':
      if (keyOf(path) === 'props') source.propsReads.push(path);
      break;
    case 'ObjectProperty':
      if (path.parent.type === 'ObjectPattern' && keyOf(path) === 'props') source.propsReads.push(path);
      break;
  }
}

export const sourceOf = (path: NodePath): Source => sources.get(path.scope.getProgramParent().block)!;

export const textOf = (path: NodePath): string => sourceOf(path).code.slice(startOf(path.node), endOf(path.node));
