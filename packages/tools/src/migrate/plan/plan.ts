import type { NodePath } from '@babel/traverse';
import { dottedName, isCallOf } from '../../syntax/names.js';
import { contains, startOf } from '../../syntax/ranges.js';
import { child, runnerOf, statementOf } from '../../syntax/tree.js';
import { findingAt, Obstacle, type Finding } from '../finding.js';
import type { Project } from '../project/project.js';
import { sourceOf, type Source } from '../project/source.js';
import type { StaticWrite } from '../project/staticUses.js';
import { STATICS, type StaticName } from '../statics.js';
import { checkClass, Lineage } from './classes.js';
import { findComponents, mentions, variableOf, type Component } from './components.js';
import type { Conversion, StaticPlan } from './conversion.js';
import { findDefaultedReads } from './defaultedReads.js';
import { checkFunction } from './functions.js';
import { latest, planStatic } from './statics.js';
import { canWait, checkNoEarlyRender, usedBindings } from './timing.js';
import { isStaticNeededByTypes } from './typescript.js';

export interface Plan {
  conversions: Conversion[];
  lineage: Lineage;
  findings: Finding[];
  /** How many of the findings are components. */
  left: number;
}

type MustStay = (component: Component, write: StaticWrite) => boolean;

export interface Troubles {
  /** The text of each given file that does not parse. */
  unparsed: string[];
  /** The files that an earlier plan failed to rewrite, each with the cause. */
  failed: Map<Source, string>;
}

/** Decides what becomes of each component. */
export function planMigration(project: Project, { unparsed, failed }: Troubles): Plan {
  const lineage = new Lineage(project);
  const { findings, reliedOn } = findDefaultedReads(project);
  const plan: Plan = { conversions: [], lineage, findings, left: 0 };
  const withoutPropTypes = new Set<NodePath>();
  const withPropTypes = new Set(project.writes.flatMap(({ name, owners }) => (name === 'propTypes' ? owners : [])));

  // Without its own, an heir would show React 18 those of an ancestor.
  const wouldInherit = (body: NodePath): boolean =>
    lineage.hasUnseenAncestor(body) ||
    lineage.ancestorsOf(body).some((each) => withPropTypes.has(each) && !withoutPropTypes.has(each));

  const mustStay: MustStay = (component, write) =>
    project.readers.isRead(write.owners[0] as NodePath, write.name) ||
    reliedOn.has(write) ||
    unparsed.some((code) => code.includes(write.name) && code.includes(component.name)) ||
    (component.body.isClass() && (write.name === 'defaultProps' || wouldInherit(component.body))) ||
    isStaticNeededByTypes(component, write, project.tracer);

  const depthOf = ({ body }: Component): number => lineage.ancestorsOf(body).length;
  for (const component of findComponents(project).sort((a, b) => depthOf(a) - depthOf(b))) {
    try {
      const cause = failed.get(sourceOf(component.body));
      if (cause) throw new Obstacle(`its file could not be rewritten (${cause})`);
      check(component, project, lineage);
      const conversion = planComponent(component, project, mustStay);
      if (conversion.propTypes?.removed.length) withoutPropTypes.add(component.body);
      plan.conversions.push(conversion);
    } catch (error) {
      if (!(error instanceof Obstacle)) throw error;
      findings.push(findingAt(component.writes[0]!.site, `${component.name} is left as it is: ${error.message}.`));
      plan.left += 1;
    }
  }
  return plan;
}

function check(component: Component, project: Project, lineage: Lineage): void {
  const { body, obstacle } = component;
  if (obstacle) throw new Obstacle(obstacle);
  const { ast, program } = sourceOf(body);
  const usesGlobal = (name: string): boolean => program.scope.hasGlobal(name);
  if (
    ast.program.sourceType === 'script' &&
    !['require', 'module'].some(usesGlobal) &&
    ['React', 'PropTypes'].some(usesGlobal)
  ) {
    throw new Obstacle('its file is a plain script, which can import nothing');
  }
  if (body.find((each) => ['jest.mock', 'vi.mock', 'vi.hoisted'].some((name) => isCallOf(each, name)))) {
    throw new Obstacle('it is made in a mock, which runs before the imports of its file');
  }
  if (body.isClass()) checkClass(body, lineage);
  else checkFunction(component, project);
}

function planComponent(component: Component, { tracer }: Project, mustStay: MustStay): Conversion {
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
    return planStatic({ writes, home, variable, mayMove, mustStay: mustStay(component, first) }, tracer);
  }

  const plans = { propTypes: planOf('propTypes', true), defaultProps: planOf('defaultProps', true) };
  const readyAt = (): NodePath => latest(STATICS.flatMap((each) => plans[each]?.readyAt ?? []));
  for (const each of STATICS) {
    if (plans[each] && !canWait(plans[each], readyAt(), each === 'defaultProps')) plans[each] = planOf(each, false);
  }

  const at = readyAt();
  const isBefore = isNameless && at === home;
  if (isNameless) checkVisibleBefore(plans.propTypes!, component, home);
  if (startOf(at.node) > startOf(home.node)) checkNoEarlyRender(home, at);
  const isLazy = component.writes.some(({ name, site }) => name === 'propTypes' && site.isClassMethod());
  return { name, body, ...plans, at, isBefore, isLazy };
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
