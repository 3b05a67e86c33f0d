import type { NodePath } from '@babel/traverse';
import { dottedName } from '../../syntax/names.js';
import { contains } from '../../syntax/ranges.js';
import { child, runnerOf, statementOf } from '../../syntax/tree.js';
import { findingAt, Obstacle, type Finding } from '../finding.js';
import type { Project } from '../project/project.js';
import { sourceOf } from '../project/source.js';
import type { StaticWrite } from '../project/staticUses.js';
import { STATICS, type StaticName } from '../statics.js';
import { checkClass, Lineage } from './classes.js';
import { findComparedProps } from './comparedProps.js';
import { findComponents, mentions, variableOf, type Component } from './components.js';
import type { Conversion, StaticPlan } from './conversion.js';
import { findDefaultedReads } from './defaultedReads.js';
import { checkNoEarlyRender } from './earlyRender.js';
import { checkFunction } from './functions.js';
import { whyNoImport } from './importable.js';
import { keysOf } from './keys.js';
import { isMendable } from './mendable.js';
import { mayRenderOnServer } from './serverComponents.js';
import { latest, planStatic } from './statics.js';
import { canWait, usedBindings } from './timing.js';
import { titlesOf } from './titles.js';
import { isStaticNeededByTypes } from './typescript.js';

export interface Plan {
  conversions: Conversion[];
  lineage: Lineage;
  findings: Finding[];
  /** How many of the findings are components. */
  left: number;
  /** For each static, a read that could be of any component's. */
  untraced: Map<StaticName, NodePath>;
}

type MustStay = (component: Component, write: StaticWrite) => boolean;

export interface Circumstances {
  /** The text of each given file that does not parse. */
  unparsed: string[];
  /** The files that an earlier plan failed to rewrite, each with the cause. */
  failed: Map<string, string>;
  hasServerComponents: boolean;
}

/** Decides what becomes of each component. */
export function planMigration(project: Project, { unparsed, failed, hasServerComponents }: Circumstances): Plan {
  const lineage = new Lineage(project);
  const reads = findDefaultedReads(project);
  const findings = findOtherPlaces(
    project,
    lineage,
    reads.unmended.filter((site) => !isMendable(site) || failed.has(sourceOf(site).file)),
  );
  const untraced = new Map(project.readers.untraced);
  if (reads.untraced && !untraced.has('defaultProps')) untraced.set('defaultProps', reads.untraced);
  const plan: Plan = { conversions: [], lineage, findings, left: 0, untraced };
  const withoutPropTypes = new Set<NodePath>();
  const withPropTypes = new Set(project.writes.flatMap(({ name, owners }) => (name === 'propTypes' ? owners : [])));

  // Without its own, an heir would show React 18 those of an ancestor.
  const wouldInherit = (body: NodePath): boolean =>
    lineage.hasUnseenAncestor(body) ||
    lineage.ancestorsOf(body).some((each) => withPropTypes.has(each) && !withoutPropTypes.has(each));

  const mustStay: MustStay = (component, write) =>
    project.readers.isRead(write.owners[0] as NodePath, write.name) ||
    reads.reliedOn.has(write) ||
    (write.name === 'defaultProps' && unparsed.some((code) => /(?<!this)\.props\b/.test(code))) ||
    unparsed.some((code) => code.includes(write.name) && code.includes(component.name)) ||
    (component.body.isClass() && (write.name === 'defaultProps' || wouldInherit(component.body))) ||
    isStaticNeededByTypes(component, write, project.tracer);

  const depthOf = ({ body }: Component): number => lineage.ancestorsOf(body).length;
  const components = findComponents(project).filter(({ writes }) => sourceOf(writes[0]!.site).isUtf8);
  const titles = titlesOf(components, project);
  for (const component of components.sort((a, b) => depthOf(a) - depthOf(b))) {
    try {
      const { body } = component;
      const cause = failed.get(sourceOf(body).file);
      if (cause) throw new Obstacle(`its file could not be rewritten (${cause})`);
      check(component, project, lineage);
      const conversion = planComponent(component, project, mustStay);
      if (conversion.propTypes?.removed.length) withoutPropTypes.add(body);
      const mayBeOnServer = hasServerComponents && body.isFunction({ async: false }) && mayRenderOnServer(body);
      plan.conversions.push({ ...conversion, title: titles.get(component)!, mayBeOnServer });
    } catch (error) {
      if (!(error instanceof Obstacle)) throw error;
      findings.push(findingAt(component.writes[0]!.site, `${component.name} is left as it is: ${error.message}.`));
      plan.left += 1;
    }
  }
  return plan;
}

/** What needs a person, and is no component. */
function findOtherPlaces(project: Project, lineage: Lineage, unmendable: NodePath[]): Finding[] {
  return [
    ...unmendable.map((site) =>
      findingAt(site, "This may read an element's props, where React 19 puts no defaults. Use propsOf."),
    ),
    ...project.strays.map(({ name, site }) =>
      findingAt(site, `This ${name} cannot be traced to a component. If one gets it, convert that by hand.`),
    ),
    ...findComparedProps(project, lineage).map((site) =>
      findingAt(
        site,
        'On React 19 a class with defaultProps has a new props object at every update. Compare its members.',
      ),
    ),
  ];
}

function check(component: Component, project: Project, lineage: Lineage): void {
  const { body, obstacle = whyNoImport(body) } = component;
  if (obstacle) throw new Obstacle(obstacle);
  if (body.isClass()) checkClass(body, lineage);
  else checkFunction(component, project);
}

function planComponent(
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
