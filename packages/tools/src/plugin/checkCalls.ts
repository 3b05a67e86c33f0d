// Decides which calls only check, and can go.
import type { Binding, NodePath } from '@babel/traverse';
import type { CallExpression, Node } from '@babel/types';
import { chainEndingIn, type Chain, type Link } from '../syntax/chains.js';
import { mayHaveEffects } from './effects.js';

/** The calls that only check, each with the least and the most arguments that it takes. */
const RESOLVER_CHECKS = new Map([
  ['setAllowedTypes', [2, 2]],
  ['addAllowedTypes', [2, 2]],
  ['setAllowedValues', [2, 2]],
  ['addAllowedValues', [2, 2]],
  ['setInfo', [2, 2]],
  ['setDeprecated', [3, 4]],
  ['addRule', [1, 1]],
]);
const OPTION_CHECKS = new Map([
  ['allowedTypes', [0, Infinity]],
  ['allowedValues', [0, Infinity]],
  ['info', [1, 1]],
  ['deprecated', [2, 3]],
]);

/** Methods that show a chain to be a resolver's. `setInfo` and `addRule` do not: a state or a style sheet has them too. */
const TELLING =
  /^((set|add)(Allowed(Types|Values)|Normalizer)|set(Defaults?|Defined|Required|Deprecated|Alias|Merger|Prototype)|allow(RestProps|ExtraOptions)|extend)$/;

/** What hands a resolver to a callback, as its first parameter. */
const CONFIGURING = /^(setOptions|options|withOptions|useResolvedProps|resolveProps|restOf)$/;

/** A chain that uses its checks at once, in production too. */
const USES_CHECKS = /^(resolve|validate)$/;

function isCheck({ method, call, isOnOption }: Link): boolean {
  const [least, most] = (isOnOption ? OPTION_CHECKS : RESOLVER_CHECKS).get(method) ?? [Infinity, 0];
  const isSpread = call.arguments.some(({ type }) => type === 'SpreadElement');
  return most! > 0 && (isSpread || (call.arguments.length >= least! && call.arguments.length <= most!));
}

function nameOf(callee: Node): string {
  const named = callee.type === 'MemberExpression' ? callee.property : callee;
  return named.type === 'Identifier' ? named.name : '';
}

function tellsByItself({ start, links }: Chain): boolean {
  if (start.type === 'NewExpression' && nameOf(start.callee) === 'OptionsResolver') return true;
  return links.some((link) => TELLING.test(link.method) || (link.isOnOption && isCheck(link)));
}

const verdicts = new WeakMap<Binding, boolean>();

/** Whether a variable is given a resolver, or is used as one somewhere. */
function holdsResolver(binding: Binding | undefined): boolean {
  if (!binding) return false;
  if (verdicts.has(binding)) return verdicts.get(binding)!;
  const { path, referencePaths } = binding;
  const receiver = binding.kind === 'param' && path.key === 0 && path.parentPath?.parent;
  const verdict =
    (path.isVariableDeclarator() && !!path.node.init && tellsByItself(chainEndingIn(path.node.init))) ||
    (!!receiver && receiver.type === 'CallExpression' && CONFIGURING.test(nameOf(receiver.callee))) ||
    referencePaths.some(({ parent, key }) => key === 'object' && TELLING.test(nameOf(parent)));
  verdicts.set(binding, verdict);
  return verdict;
}

/** `set` and `add` of one option's types or values make one list. Half of it would refuse what the whole admits. */
function listOf({ method, call, isOnOption }: Link): { kind: string; option: string | undefined } | undefined {
  const kind = /llowed(Types|Values)$/.exec(method)?.[1];
  const [name] = call.arguments;
  return kind ? { kind, option: !isOnOption && name?.type === 'StringLiteral' ? name.value : undefined } : undefined;
}

function shareList(a: Link, b: Link): boolean {
  const [first, second] = [listOf(a), listOf(b)];
  if (!first || first.kind !== second?.kind) return false;
  if (a.isOnOption && b.isOnOption) return false;
  return first.option === undefined || second.option === undefined || first.option === second.option;
}

/** The calls that production can do without, in the chain that ends here. */
export function checkCallsOf(path: NodePath<CallExpression>): CallExpression[] {
  const chain = chainEndingIn(path.node);
  const { start, links } = chain;
  const checks = links.filter(isCheck);
  if (!checks.length || links.some(({ method }) => USES_CHECKS.test(method))) return [];
  if (!tellsByItself(chain) && !(start.type === 'Identifier' && holdsResolver(path.scope.getBinding(start.name)))) {
    return [];
  }
  const kept = checks.filter(({ call }) => call.arguments.some(mayHaveEffects));
  return checks.filter((link) => !kept.some((one) => one === link || shareList(one, link))).map(({ call }) => call);
}
