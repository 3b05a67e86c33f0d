import type { NodePath } from '@babel/traverse';
import { dottedName } from '../../syntax/names.js';
import { contains } from '../../syntax/ranges.js';
import { child, runnerOf, statementOf } from '../../syntax/tree.js';
import { Obstacle } from '../finding.js';
import type { Project } from '../project/project.js';
import { sourceOf } from '../project/source.js';
import type { StaticWrite } from '../project/staticUses.js';
import { STATICS, type StaticName } from '../statics.js';
import { mentions, variableOf, type Component } from './components.js';
import type { Conversion, StaticPlan } from './conversion.js';
import { checkNoEarlyRender } from './earlyRender.js';
import { keysOf } from './keys.js';
import { latest, planStatic } from './statics.js';
import { canWait, usedBindings } from './timing.js';

export type MustStay = (component: Component, write: StaticWrite) => boolean;

/** Decides what becomes of a component's statics, and where its resolver stands. */
export function planComponent(
  component: Component,
  { tracer }: Project,
  mustStay: MustStay,
): Omit<Conversion, 'title' | 'mayBeOnServer'> {
  const { name, body } = component;
  const home = statementOf(body);
  const isDecorated = body.isClass() && Boolean(body.node.decorators?.length);
  if (isDecorated && component.writes.some(({ name, object }) => name === 'propTypes' && object)) {
    throw new Obstacle('its propTypes are set on what a decorator returns');
  }
  // No statement after such a class can name it, so its resolver comes first.
  const isNameless = body.isClass() && (isDecorated || !variableOf(body) || runnerOf(body) !== runnerOf(home));

  function planOf(staticName: StaticName, mayMove: boolean): StaticPlan | undefined {
    const writes = component.writes.filter((write) => write.name === staticName);
    const [first] = writes;
    // A class's props come with their defaults, so its resolver can do without.
    const isDispensable =
      body.isClass() && staticName === 'defaultProps' && (isNameless || !first?.value || writes.length > 1);
    if (!first || isDispensable) return undefined;
    const variable = isNameless ? undefined : variableFor(first, home);
    const plan = planStatic({ writes, home, variable, mayMove, mustStay: mustStay(component, first) }, tracer);
    const value = plan.reference && first.value ? tracer.placeOf(first.value) : undefined;
    return { ...plan, kept: value?.isObjectExpression() && sourceOf(value) === sourceOf(body) ? value : undefined };
  }

  const plans = { propTypes: planOf('propTypes', true), defaultProps: planOf('defaultProps', true) };
  const readyAt = (): NodePath => latest(STATICS.flatMap((each) => plans[each]?.readyAt ?? []));
  for (const each of STATICS) {
    if (plans[each] && !canWait(plans[each], readyAt(), each === 'defaultProps')) plans[each] = planOf(each, false);
  }

  const at = readyAt();
  const isBefore = isNameless && at === home;
  if (isNameless) checkVisibleBefore(plans.propTypes!, component, home);
  if (!isBefore) checkNoEarlyRender(component, home, at);
  const isLazy = component.writes.some(({ name, site }) => name === 'propTypes' && site.isClassMethod());
  const defaults = component.writes.filter(({ name }) => name === 'defaultProps');
  const staying = defaults.filter(
    ({ site }) => !plans.defaultProps?.removed.some(({ node }) => contains(node, site.node)),
  );
  const keptDefaults = new Map(staying.flatMap(({ value }) => (value ? [...keysOf(value, tracer).values] : [])));
  return { name, body, ...plans, at, isBefore, isLazy, keptDefaults };
}

/** How a statement beside `home` can name the holder of a static. */
function variableFor({ object, owners }: StaticWrite, home: NodePath): string | undefined {
  const name = object && dottedName(object);
  const root = name?.split('.')[0] ?? '';
  const isVisible = name && object.scope.getBinding(root) === home.parentPath!.scope.getBinding(root);
  return isVisible ? name : variableOf(owners[0] as NodePath);
}

/** Throws unless all that the `propTypes` name exists before the statement that holds the class. */
function checkVisibleBefore({ moved, reference }: StaticPlan, { body, name }: Component, home: NodePath): void {
  const bindings = moved ? usedBindings(moved) : [child(body, 'body').scope.getBinding(reference!)];
  const isInside = bindings.some((binding) => binding && contains(home.node, binding.identifier));
  if (isInside || (moved && mentions(moved.node, name))) {
    throw new Obstacle('its propTypes use a name that exists only inside the expression that makes it');
  }
}
