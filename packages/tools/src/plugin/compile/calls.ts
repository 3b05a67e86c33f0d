// Decides which calls production needs of a chain's steps.
import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { unwrap } from '../../syntax/casts.js';
import { namesOf, type Step } from '../../syntax/chains.js';
import { keyOfNode, stringOf } from '../../syntax/names.js';
import { changesInPlace } from './callbacks.js';
import { mayHaveEffects } from './effects.js';

/** A function of the compiled entry, with its arguments after the declaration. */
export interface Call {
  readonly name: string;
  readonly args: (t.Expression | t.SpreadElement)[];
}

const CHECKS = /^((set|add)Allowed(Types|Values)|setInfo|setDeprecated|addRule)$/;

const isText = (node: t.Node | null): boolean =>
  t.isArrayExpression(node) ? node.elements.every(isText) : stringOf(node) !== undefined;

/** The names of a `setDefined` that does no more than declare them. */
function definedBy({ name, args }: Call): t.ArrayExpression['elements'] | undefined {
  if (name !== 'setDefined' || args.length !== 1 || !isText(args[0]!)) return undefined;
  return t.isArrayExpression(args[0]) ? args[0].elements : args;
}

/** The defaults of a call, if each keeps its place and its meaning as an object's entry. */
function defaultsOf({ name, args }: Call): t.ObjectExpression['properties'] | undefined {
  const [first, value] = args;
  const isSingle = name === 'setDefault' && args.length === 2 && t.isStringLiteral(first) && t.isExpression(value);
  const isMany = name === 'setDefaults' && args.length === 1 && t.isObjectExpression(first);
  const entries = isSingle ? [t.objectProperty(first, value)] : isMany ? first.properties : undefined;
  return entries?.every((entry) => /^(?!__proto__$)\D/.test(keyOfNode(entry) ?? '')) ? entries : undefined;
}

/** The one call that does what two neighbours do, if there is one. */
function join(first: Call, second: Call): Call | undefined {
  const names = [first, second].map(definedBy);
  if (names[0] && names[1]) return { name: 'setDefined', args: [t.arrayExpression([...names[0], ...names[1]])] };
  const [earlier, later] = [first, second].map(defaultsOf);
  const entries = earlier && later && [...earlier, ...later];
  const areDistinct = entries && new Set(entries.map(keyOfNode)).size === entries.length;
  return areDistinct ? { name: 'setDefaults', args: [t.objectExpression(entries)] } : undefined;
}

/**
 * @param isBlank Whether the steps start from a resolver with no options.
 * @param argumentOf Writes an argument.
 */
export function callsOf(
  steps: readonly Step[],
  isBlank: boolean,
  argumentOf: (path: NodePath, step: Step) => t.Expression,
): Call[] {
  const calls: Call[] = [];
  const declared = new Set<string>();
  /** The options that this chain has defined, or whose types it has kept. */
  const hasKeptTypes = new Map<string | undefined, boolean>();

  // A class among a group's types lets its instances pass untouched, in production too.
  function needsTypes({ method, args }: Step, name: string | undefined): boolean {
    const mayHaveClass = hasKeptTypes.get(name) ?? (!isBlank || name === undefined);
    const replacesClass = method === 'setAllowedTypes' && (mayHaveClass || hasKeptTypes.has(undefined));
    const isNeeded = replacesClass || !args.slice(1).every((type) => isText(unwrap(type).node));
    if (isNeeded) hasKeptTypes.set(name, true);
    return isNeeded;
  }

  function callOf(step: Step, next: Step[]): Call | undefined {
    const { method, args, isOnOption } = step;
    const write = (paths: readonly NodePath[]): t.Expression[] => paths.map((path) => argumentOf(path, step));
    const names = namesOf(step);
    if (method === 'define' && names[0] !== undefined) hasKeptTypes.set(names[0], false);
    if (method.endsWith('AllowedTypes') && needsTypes(step, names[0])) {
      return {
        name: method,
        args: isOnOption ? [...write([args[0]!]), t.arrayExpression(write(args.slice(1)))] : write(args),
      };
    }
    if (method === 'define' && next.some(({ method }) => !CHECKS.test(method))) return undefined;
    if (method === 'setAlias' && args.length === 2 && args[1]!.isStringLiteral())
      return { name: 'addAlias', args: write(args) };
    if (method === 'setOptions' && changesInPlace(unwrap(args[1]!))) return { name: 'addGroup', args: write(args) };
    if (!CHECKS.test(method) && method !== 'define') return { name: method, args: write(args) };

    // With a props type a check declares its option. The setter ignores further arguments, so their effects stay.
    const effects = write(args.slice(names.length).filter(mayHaveEffects));
    const isDeclared = names.every((name) => name !== undefined && declared.has(name));
    if (isDeclared && !effects.length) return undefined;
    return { name: 'setDefined', args: [...(isDeclared ? [t.arrayExpression()] : write([args[0]!])), ...effects] };
  }

  steps.forEach((step, index) => {
    const end = steps.findIndex(({ isOnOption }, other) => other > index && !isOnOption);
    const call = callOf(step, steps.slice(index + 1, end < 0 ? undefined : end));
    if (step.method === 'remove' || step.method === 'clear') declared.clear();
    for (const name of namesOf(step)) if (name !== undefined) declared.add(name);
    const joined = call && calls.length ? join(calls.at(-1)!, call) : undefined;
    if (joined) calls[calls.length - 1] = joined;
    else if (call) calls.push(call);
  });
  return calls;
}
