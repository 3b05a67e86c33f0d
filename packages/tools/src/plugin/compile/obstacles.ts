// Finds what keeps a chain from being compiled.
import type { NodePath } from '@babel/traverse';
import { unwrap } from '../../syntax/casts.js';
import { chainEndingIn, type Chain, type Step } from '../../syntax/chains.js';
import { children } from '../../syntax/tree.js';
import { isCreation, type Tracer } from '../Tracer.js';
import { chainsOnParameter, isInlineFunction } from './callbacks.js';
import { mayHaveEffects } from './effects.js';
import { isFromPropTypes } from './propTypes.js';

export interface Obstacle {
  readonly at: NodePath;
  readonly reason: string;
}

/** The chain of a resolver that is made in this very place. */
export function inlineCreation(path: NodePath, tracer: Tracer): Chain | undefined {
  const chain = chainEndingIn(path);
  return chain && isCreation(chain) && tracer.resolver(path) ? chain : undefined;
}

/** The same for what is given as a group, or to the hook. */
export function obstacleOfSource(source: NodePath, tracer: Tracer): Obstacle | undefined {
  const path = unwrap(source);
  if (isInlineFunction(path)) {
    const chains = chainsOnParameter(path);
    if (!Array.isArray(chains))
      return { at: chains, reason: 'the callback does more with its resolver than call setters' };
    return chains.map((chain) => obstacleOf(chain, tracer)).find(Boolean);
  }
  const chain = inlineCreation(path, tracer);
  if (chain) return obstacleOf(chain, tracer);
  return tracer.resolver(path)
    ? undefined
    : { at: path, reason: 'this is no inline callback, and no resolver of this project' };
}

function obstacleOfStep({ method, args, call }: Step, tracer: Tracer): Obstacle | undefined {
  const [name, source] = args;
  if (name?.isSpreadElement()) return { at: name, reason: 'a spread hides the name' };
  if (method === 'define' && (!name || mayHaveEffects(name)))
    return { at: name ?? call, reason: 'the name may have effects' };
  if (method === 'setOptions') return obstacleOfSource(source ?? call, tracer);
}

export function obstacleOf({ steps }: Chain, tracer: Tracer): Obstacle | undefined {
  return steps.map((step) => obstacleOfStep(step, tracer)).find(Boolean);
}

/** The first argument of a chain that may do more than give a value. */
export function effectIn({ start, steps }: Chain, tracer: Tracer): NodePath | undefined {
  // Production does not make the validators of `fromPropTypes`.
  const first = start.isNewExpression() || isFromPropTypes(start) ? children(start, 'arguments') : [];
  const all = [...first.filter(({ key }) => key !== 1), ...steps.flatMap(({ args }) => args)];
  for (const argument of all) {
    const inner = inlineCreation(argument, tracer);
    const effect = inner ? effectIn(inner, tracer) : mayHaveEffects(argument) && argument;
    if (effect) return effect;
  }
}
