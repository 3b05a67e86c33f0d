import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { endOf, startOf } from '../../syntax/ranges.js';
import { child } from '../../syntax/tree.js';
import type { ClassChange } from '../plan/classChecks.js';
import { CHECK_METHOD, renderOf } from '../plan/classes.js';
import { isTyped } from '../plan/typescript.js';
import { prependStatement } from './body.js';
import type { Tools } from './resolver.js';

/** Makes a class report its wrong props. A class that only inherits the check has no `resolver`. */
export function addClassCheck(owner: NodePath, change: ClassChange, resolver: string | undefined, tools: Tools): void {
  const { editor, imports } = tools;
  const report = (): string => `${imports.use('reportProps')}(${resolver}, this.props)`;
  const check = (): string => (change.render === 'report' ? report() : `this.${CHECK_METHOD}()`);
  const override = isTyped(owner) ? 'override ' : '';

  const methods: [signature: string, ...statements: string[]][] = [];
  if (change.method) {
    const signature = `${change.method === 'override' ? override : ''}${CHECK_METHOD}()${isTyped(owner) ? ': void' : ''}`;
    methods.push([signature, report()]);
  }
  const render = renderOf(owner);
  if (change.render && render) prependStatement(render, check, editor);
  else if (change.render) methods.push([`${override}render()`, check(), 'return super.render()']);
  if (methods.length > 0) addMethods(child(owner, 'body').node as t.ClassBody, methods, tools);
}

function addMethods(body: t.ClassBody, methods: string[][], { editor }: Tools): void {
  const { eol, semicolon, indent: step } = editor.style;
  const outer = editor.indentAt(startOf(body));
  const indent = outer + step;
  const text = methods
    .map(([signature, ...statements]) =>
      [`${indent}${signature} {`, ...statements.map((each) => indent + step + each + semicolon), `${indent}}`].join(
        eol,
      ),
    )
    .join(eol + eol);

  const closing = endOf(body) - 1;
  const gap = body.body.some((member) => !editor.isRemoved(member)) ? eol : '';
  const lineStart = editor.startOfLine(closing);
  const hasOwnLine = editor.code.slice(lineStart, closing).trim() === '';
  if (hasOwnLine) editor.insert(lineStart, gap + text + eol);
  else editor.insert(closing, eol + text + eol + outer);
}
