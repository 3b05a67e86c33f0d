import type * as t from '@babel/types';

export const startOf = (node: t.Node | t.Comment): number => node.start!;
export const endOf = (node: t.Node | t.Comment): number => node.end!;

export const contains = (outer: t.Node, inner: t.Node | t.Comment): boolean =>
  startOf(outer) <= startOf(inner) && endOf(inner) <= endOf(outer);
