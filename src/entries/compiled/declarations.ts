// Where a compiled chain begins.
import { createDeclaration, declarationOf, type Declaration } from '../../core/declare/declaration.js';
import { extend as extendDeclaration } from '../../core/declare/copy.js';

const markUnchecked = (declaration: Declaration): Declaration => Object.assign(declaration, { lacksChecks: true });

export const create = (name?: string): Declaration => markUnchecked(createDeclaration(name));

export const extend = (source: object, name?: string): Declaration =>
  markUnchecked(extendDeclaration(declarationOf(source)!, name));
