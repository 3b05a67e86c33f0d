// Has a module tell the observer what running it cannot show: how its checks are written, and its default parameters.
import { generate } from '@babel/generator';
import type { NodePath } from '@babel/traverse';
import MagicString from 'magic-string';
import { unwrap, withCasts } from '../../syntax/casts.js';
import { importedAs, libraryName } from '../../syntax/imports.js';
import { dottedName, keyOf } from '../../syntax/names.js';
import { parse } from '../../syntax/parse.js';
import { endOf, startOf } from '../../syntax/ranges.js';
import { traverse } from '../../syntax/traverse.js';
import { child, children, isMember } from '../../syntax/tree.js';
import { digestOf } from './digest.js';
import { OBSERVER } from './protocol.js';

const MENTION = /prop-?types|llowedValues|(useResolved|resolve|report)Props/i;

const print = ({ node }: NodePath): string => generate(node, { minified: true, comments: false }).code;

/** The digest of an expression, with the constants and helpers of its file that it leads to. */
function digestOfCode(expression: NodePath): string {
  const parts = new Set([expression]);
  for (const part of parts) {
    const follow = (use: NodePath): void => {
      const name = dottedName(use) ?? '';
      const { path, scope, kind } = use.scope.getBinding(name) ?? {};
      const isComponent = /^[A-Z]\w*[a-z]/.test(name) && !!path && /<|createElement/.test(print(path));
      if (scope?.path.isProgram() && kind !== 'module' && !isComponent) parts.add(path!);
    };
    if (part.isIdentifier()) follow(part);
    else part.traverse({ ReferencedIdentifier: follow });
  }
  return digestOf(...[...parts].map(print));
}

/** The parts of some `propTypes` or allowed values that may be checks of the project's own. */
function checksIn(expression: NodePath): NodePath[] {
  const path = unwrap(expression);
  if (path.isObjectExpression()) return children(path, 'properties').flatMap(checksIn);
  if (path.isObjectProperty()) return checksIn(child(path, 'value'));
  if (path.isArrayExpression()) return children(path, 'elements').flatMap(checksIn);
  const plain = isMember(path) && keyOf(path) === 'isRequired' ? child(path, 'object') : path;
  if (plain.isCallExpression() && importedAs(child(plain, 'callee'))?.from === 'prop-types') {
    return children(plain, 'arguments').flatMap(checksIn);
  }
  // One that is imported is known by its own text, wherever it is used.
  return path.isExpression() && !path.isLiteral() && !importedAs(path) ? [path] : [];
}

function holdsChecks(value: NodePath): boolean {
  const { key, listKey, parentPath } = withCasts(value);
  const parent = parentPath!;
  if (listKey === 'arguments') {
    const callee = child(parent, 'callee');
    const name = libraryName(callee) ?? keyOf(callee) ?? '';
    return name === 'allowedValues' || (key === 1 && /^(fromPropTypes|(set|add)AllowedValues)$/.test(name));
  }
  const target = key === 'init' ? child(parent, 'id') : key === 'right' ? child(parent, 'left') : parent;
  return /^(init|right|value)$/.test(String(key)) && /propTypes$/i.test(keyOf(target) ?? dottedName(target) ?? '');
}

/** The patterns that take an expression apart, itself or through a variable. */
function patternsOf(value: NodePath): NodePath[] {
  const { key, parentPath } = withCasts(value);
  const target = key === 'init' ? child(parentPath!, 'id') : undefined;
  if (!target?.isIdentifier()) return target?.isObjectPattern() ? [target] : [];
  const binding = target.scope.getBinding(target.node.name);
  return binding?.constant && binding.path === parentPath ? binding.referencePaths.flatMap(patternsOf) : [];
}

/** By prop, the fallbacks that a component gives the props of this call as it takes them apart. */
function defaultParametersOf(call: NodePath): [string, string][] {
  const values = [call];
  if (libraryName(child(call, 'callee')) === 'reportProps') {
    call
      .findParent((each) => each.isClass())
      ?.traverse({
        MemberExpression(member) {
          if (member.get('object').isThisExpression() && keyOf(member) === 'props') values.push(member);
        },
      });
  }
  return values
    .flatMap(patternsOf)
    .flatMap((pattern) => children(pattern, 'properties'))
    .filter((entry) => keyOf(entry) !== undefined && child(entry, 'value').isAssignmentPattern())
    .map((entry) => {
      const fallback = child(entry, 'value.right');
      const isPlain = fallback.isLiteral() && !fallback.isTemplateLiteral();
      return [keyOf(entry)!, isPlain ? print(fallback) : `#${digestOfCode(fallback)}`];
    });
}

/** The source with its calls of the observer. Its lines keep their numbers. */
export function markSource(code: string, file: string): string {
  if (!MENTION.test(code)) return code;
  const edited = new MagicString(code);
  const marked = new Set<NodePath>();
  traverse(parse(code, file), {
    Expression(path) {
      for (const check of holdsChecks(path) ? checksIn(path) : []) marked.add(check);
    },
    CallExpression(call) {
      if (!/^(useResolved|resolve|report)Props$/.test(libraryName(child(call, 'callee')) ?? '')) return;
      const [source] = children(call, 'arguments');
      const resolver = source && dottedName(source);
      const parameters = defaultParametersOf(call);
      if (!resolver || !parameters.length || !call.scope.getBinding(resolver.split('.')[0]!)?.scope.path.isProgram())
        return;
      edited.append(`\n;${OBSERVER}.parameters.push([() => ${resolver}, ${JSON.stringify(parameters)}]);`);
    },
  });
  for (const check of marked) {
    const isShorthand = check.parentPath!.isObjectProperty({ shorthand: true });
    edited.appendRight(startOf(check.node), `${isShorthand ? `${print(check)}: ` : ''}${OBSERVER}.note((`);
    edited.prependLeft(endOf(check.node), `), '${digestOfCode(check)}')`);
  }
  return edited.toString();
}
