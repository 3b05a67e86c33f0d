// Takes the provider from the compiled entry, since the root entry's brings every check.
import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { nameOf } from '../../syntax/names.js';
import { children } from '../../syntax/tree.js';
import type { Job } from '../job.js';
import { COMPILED, ENTRIES } from '../library.js';
import { noticeAt } from '../notices.js';
import { isValueUse } from './callbacks.js';
import { mayAskForChecks } from './uses.js';

function mayCheck({ parent, parentPath, key, listKey }: NodePath): boolean {
  if (t.isJSXOpeningElement(parent)) {
    return parent.attributes.some((one) => t.isJSXSpreadAttribute(one) || one.name.name === 'check');
  }
  // As in `createElement(OptionsProvider, props)`.
  const props = listKey === 'arguments' && key === 0 ? children(parentPath!, 'arguments')[1] : undefined;
  if (props) return mayAskForChecks(props);
  return !t.isJSXClosingElement(parent) && !t.isExportSpecifier(parent);
}

function isProvider(node: t.Node): boolean {
  if (t.isImportSpecifier(node)) return node.importKind !== 'type' && nameOf(node.imported) === 'OptionsProvider';
  return t.isExportSpecifier(node) && node.exportKind !== 'type' && node.local.name === 'OptionsProvider';
}

export function compileProvider({ module, rewriter, kept }: Job): void {
  for (const statement of children(module.program, 'body')) {
    if (!statement.isImportDeclaration() && !statement.isExportNamedDeclaration()) continue;
    const { source, specifiers } = statement.node;
    const entry = source && ENTRIES.get(source.value);
    const provider = specifiers.find(isProvider);
    if (!entry || !provider) continue;

    const uses = t.isImportSpecifier(provider) ? statement.scope.getBinding(provider.local.name)?.referencePaths : [];
    const checking = entry === 'root' && uses?.filter(isValueUse).find(mayCheck);
    if (checking) {
      kept.push(noticeAt(checking, 'This provider may be given `check`, so it keeps the checks.'));
      continue;
    }
    rewriter.change<t.ImportDeclaration>(statement, (written) => {
      const old = written();
      const others = old.specifiers.filter((node) => !isProvider(node));
      const moved = { ...old, specifiers: old.specifiers.filter(isProvider), source: t.stringLiteral(COMPILED) };
      return others.length ? [{ ...old, specifiers: others }, moved] : moved;
    });
  }
}
