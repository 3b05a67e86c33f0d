// One walk of a module, for all that concerns the library.
import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { unwrap } from '../syntax/casts.js';
import { chainFrom, type Chain } from '../syntax/chains.js';
import { keyOf } from '../syntax/names.js';
import { child, isMember } from '../syntax/tree.js';
import { isCallTo, isFromPropTypes } from './compile/propTypes.js';
import type { Module } from './modules.js';
import type { LibraryExport, Traced, Tracer } from './Tracer.js';

/** A chain that starts with the library's class, or with `extend` of a resolver or of what may be one. */
export interface Creation {
  readonly chain: Chain;
  readonly base: Traced | undefined;
}

export interface LibraryCall extends LibraryExport {
  readonly call: NodePath;
}

export interface Survey {
  readonly creations: readonly Creation[];
  readonly libraryCalls: readonly LibraryCall[];
  /** The calls of `reportProps`. */
  readonly reports: readonly NodePath[];
  /** All calls by the last name before their parentheses, in the order of their ends. */
  readonly callsByName: ReadonlyMap<string, readonly t.Node[]>;
}

export function lastNameOf(call: NodePath): string | undefined {
  const callee = child(call, 'callee');
  return callee.isIdentifier() ? callee.node.name : isMember(callee) ? keyOf(callee) : undefined;
}

export function surveyModule({ program }: Module, tracer: Tracer): Survey {
  const creations: Creation[] = [];
  const libraryCalls: LibraryCall[] = [];
  const callsByName = new Map<string, t.Node[]>();
  const reports: NodePath[] = [];
  const steps = new Set<t.Node>();

  function addCreation(start: NodePath, base: Traced | undefined): void {
    const chain = chainFrom(start);
    for (const { call } of chain.steps) steps.add(call.node);
    creations.push({ chain, base });
  }

  function exit(call: NodePath): void {
    const name = lastNameOf(call);
    if (name) (callsByName.get(name) ?? callsByName.set(name, []).get(name)!).push(call.node);
    const callee = child(call, 'callee');
    const library = tracer.library(callee);
    if (call.isNewExpression()) {
      if (library?.name === 'OptionsResolver') addCreation(call, tracer.start(call));
    } else if (library) libraryCalls.push({ ...library, call });
    else if (isFromPropTypes(call)) addCreation(call, tracer.start(call));
    else if (isCallTo(call, 'reportProps')) reports.push(call);
    else if (name === 'extend' && callee.isMemberExpression() && !steps.has(call.node)) {
      const start = unwrap(child(callee, 'object'));
      addCreation(start, tracer.start(start));
    }
  }

  program.traverse({ CallExpression: { exit }, OptionalCallExpression: { exit }, NewExpression: { exit } });
  return { creations, libraryCalls, reports, callsByName };
}
