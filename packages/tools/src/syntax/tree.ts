import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';

/** The path of a child that the node's type is known to have. */
export const child = (path: NodePath, key: string): NodePath => path.get(key) as NodePath;
export const children = (path: NodePath, key: string): NodePath[] => path.get(key) as NodePath[];

export const isMember = ({ type }: NodePath): boolean =>
  type === 'MemberExpression' || type === 'OptionalMemberExpression' || type === 'JSXMemberExpression';

export const isCall = ({ type }: NodePath): boolean => type === 'CallExpression' || type === 'OptionalCallExpression';

/** Whether any node of a tree, the root included, passes the test. */
export function someNode(root: t.Node, test: (node: t.Node) => boolean): boolean {
  let isFound = false;
  t.traverseFast(root, (node) => {
    isFound ||= test(node);
  });
  return isFound;
}

/** The statement that holds a path, and stands in a list of statements: with its `export`, and its `if`. */
export function statementOf(path: NodePath): NodePath {
  return path.find((each) => each.isStatement() && each.inList)!;
}

/** The function whose call runs a path, or else the program. */
export function runnerOf(path: NodePath): NodePath {
  return path.findParent((each) => each.isFunction() || each.isProgram() || isInstanceField(each))!;
}

const isInstanceField = (path: NodePath): boolean =>
  t.isProperty(path.node) && 'static' in path.node && !path.node.static;
