// What production needs of the code that `migrate` writes: the defaults of a function, and nothing of a class.
import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { unwrap } from '../../syntax/casts.js';
import type { Chain, Step } from '../../syntax/chains.js';
import { importedAs, libraryName } from '../../syntax/imports.js';
import { keyOf } from '../../syntax/names.js';
import { child, children } from '../../syntax/tree.js';
import type { Job } from '../job.js';
import { byMode, constant, pure, raw, type Rewriter } from '../Rewriter.js';
import { mayHaveEffects } from './effects.js';

export const isCallTo = (path: NodePath, name: string): boolean =>
  path.isCallExpression() && libraryName(child(path, 'callee')) === name;

export const isFromPropTypes = (path: NodePath): boolean =>
  isCallTo(path, 'fromPropTypes') && !children(path, 'arguments').some((each) => each.isSpreadElement());

/** Whether a resolver is used only to report a class's props. */
export const isReport = ({ key, parentPath }: NodePath): boolean => key === 0 && isCallTo(parentPath!, 'reportProps');

/** Whether a use gives the same props whatever names are declared: `restOf` and a `context` go by those. */
const ignoresNames = ({ key, parentPath: call }: NodePath): boolean =>
  key === 0 &&
  ['useResolvedProps', 'resolveProps'].some((name) => isCallTo(call!, name)) &&
  children(call!, 'arguments').length === 2;

const ONLY_CHECKS = /^(set(Required|Defined|Info|Deprecated)|(set|add)Allowed(Types|Values))$/;

const opens = ({ method, args }: Step): boolean => method === 'allowRestProps' && args.length === 0;

/** The chain without its checks and names, if it lets all props pass and its uses cannot tell which it declares. */
export function withoutNames(chain: Chain, uses: NodePath[]): Chain | undefined {
  const { start } = chain;
  const steps = chain.steps.filter((step) => opens(step) || /^setDefaults?$/.test(step.method));
  const isFlat = chain.steps.every(
    (step) => steps.includes(step) || (ONLY_CHECKS.test(step.method) && !step.args.some(mayHaveEffects)),
  );
  const isOpen = isFromPropTypes(start) || (start.isNewExpression() && steps.some(opens));
  return isFlat && isOpen && uses.every(ignoresNames) ? { ...chain, steps } : undefined;
}

/** The declaration that a call of `fromPropTypes` stands for, without its validators. */
export function compileFromPropTypes(call: NodePath, needsNames: boolean, rewriter: Rewriter): t.Expression {
  const [name, propTypes, defaults] = children(call, 'arguments');
  let code = rewriter.call('allowRestProps', rewriter.call('create', ...(name ? [rewriter.copy(name)] : [])));
  if (needsNames && propTypes) code = rewriter.call('setDefined', code, namesOf(unwrap(propTypes), rewriter));
  if (!defaults) return code;
  // Inherited ones too.
  const loop = `((d, all) => { for (const k in all) ${rewriter.import('setDefault').name}(d, k, all[k]); return d; })`;
  return t.callExpression(raw(loop), [code, rewriter.copy(defaults)]);
}

function namesOf(propTypes: NodePath, rewriter: Rewriter): t.Expression {
  const entries = propTypes.isObjectExpression()
    ? rewriter.copy<t.ObjectExpression>(propTypes).properties
    : [t.spreadElement(rewriter.copy(propTypes))];
  const keys = entries.map((entry) =>
    t.isSpreadElement(entry) ? entry : t.objectProperty(entry.key, t.numericLiteral(0), entry.computed),
  );
  return t.callExpression(raw('Object.keys'), [t.objectExpression(keys)]);
}

/** Leaves each call of `reportProps` to development. */
export function compileReports({ survey, rewriter }: Job): void {
  for (const call of survey.reports.filter(({ scope }) => !scope.getBinding('process'))) {
    rewriter.change(call, (written) => byMode(written(), raw('undefined')));
  }
}

const PLAIN_VALIDATOR = /^(any|array|bigint|bool|element(Type)?|func|node|number|object|string|symbol)$/;
const FACTORY = /^((array|instance|object|one)Of|oneOfType|shape|exact)$/;

function isValidator(expression: NodePath): boolean {
  const path = keyOf(expression) === 'isRequired' ? child(expression, 'object') : expression;
  const isCall = path.isCallExpression();
  const { from, name = '' } = importedAs(isCall ? child(path, 'callee') : path) ?? {};
  return from === 'prop-types' && (isCall ? FACTORY : PLAIN_VALIDATOR).test(name);
}

/**
 * In production all validators of `prop-types` are one function. So the `propTypes` that a module keeps for their
 * readers can name that, which pays for the resolver beside them.
 */
export function compileValidators({ module: { program }, survey, rewriter }: Job): void {
  const starts = new Set(survey.creations.map(({ chain }) => chain.start).filter(isFromPropTypes));
  if (starts.size === 0 || program.scope.getBinding('process')) return;
  const values: NodePath[] = [];
  program.traverse({
    // A circle of imports may call a function before the constant is there.
    Function: (path) => path.skip(),
    CallExpression: (path) => void (starts.has(path) && path.skip()),
    ObjectProperty(path) {
      if (!path.parentPath.isObjectExpression() || !isValidator(child(path, 'value'))) return;
      values.push(child(path, 'value'));
      path.skip();
    },
  });
  if (values.length < 2) return;
  const name = rewriter.newName('validator');
  const any = raw(`${rewriter.import('default', 'prop-types').name}.any`);
  rewriter.head.push(constant(name, pure(t.callExpression(t.arrowFunctionExpression([], any), []))));
  for (const value of values) rewriter.change(value, (written) => byMode(written(), t.identifier(name)));
}
