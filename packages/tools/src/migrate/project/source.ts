import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { keyOf } from '../../syntax/names.js';
import { parse, ParseError } from '../../syntax/parse.js';
import { endOf, startOf } from '../../syntax/ranges.js';
import { traverse } from '../../syntax/traverse.js';
import type { Input } from '../migrate.js';
import { isStaticName } from '../statics.js';

/** A parsed file, with the places in it that the migration asks about. */
export interface Source extends Input {
  ast: t.File;
  program: NodePath;
  calls: NodePath[];
  /** Each `new`. */
  constructions: NodePath[];
  /** JSX opening elements. */
  elements: NodePath[];
  classes: NodePath[];
  assignments: NodePath[];
  spreads: NodePath[];
  /** Each entry of an object that may hold a component, by its name: `cell: Cell`. */
  entries: NodePath[];
  /** Each name or string that says `propTypes` or `defaultProps`. */
  mentions: NodePath[];
  /** Each `x.props`, each `props` that is destructured, and each argument such as `'props.size'`. */
  propsReads: NodePath[];
}

const sources = new WeakMap<t.Node, Source>();

/** @throws {ParseError} */
export function loadSource(input: Input): Source {
  const ast = parse(input.code, input.file);
  const source: Source = {
    ...input,
    ast,
    program: undefined!,
    calls: [],
    constructions: [],
    elements: [],
    classes: [],
    assignments: [],
    spreads: [],
    entries: [],
    mentions: [],
    propsReads: [],
  };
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
    case 'NewExpression':
      source.constructions.push(path);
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
      const argument = path.listKey === 'elements' ? path.parentPath! : path;
      if (argument.listKey === 'arguments' && argument.key !== 0 && /^props\.[\w.]+$/.test(text))
        source.propsReads.push(path);
      break;
    }
    case 'JSXMemberExpression':
    case 'MemberExpression':
    case 'OptionalMemberExpression':
      if (keyOf(path) === 'props') source.propsReads.push(path);
      break;
    case 'ObjectProperty':
      if (path.parent.type === 'ObjectPattern' && keyOf(path) === 'props') source.propsReads.push(path);
      if (t.isObjectExpression(path.parent) && t.isIdentifier(node.value) && /^[A-Z]/.test(node.value.name))
        source.entries.push(path);
      break;
  }
}

export const sourceOf = (path: NodePath): Source => sources.get(path.scope.getProgramParent().block)!;

export const textOf = (path: NodePath): string => sourceOf(path).code.slice(startOf(path.node), endOf(path.node));
