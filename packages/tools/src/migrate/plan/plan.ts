import type { NodePath } from '@babel/traverse';
import { findingAt, Obstacle, type Finding } from '../finding.js';
import type { Project } from '../project/project.js';
import { sourceOf } from '../project/source.js';
import type { StaticName } from '../statics.js';
import { checkClass, Lineage } from './classes.js';
import { findComparedProps } from './comparedProps.js';
import { findComponents, type Component } from './components.js';
import type { Conversion } from './conversion.js';
import { findDefaultedReads } from './defaultedReads.js';
import { checkFunction } from './functions.js';
import { whyNoImport } from './importable.js';
import { isMendable } from './mendable.js';
import { planComponent, type MustStay } from './planComponent.js';
import { mayRenderOnServer } from './serverComponents.js';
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
  const converted = new Map<Component, Omit<Conversion, 'title'>>();
  for (const component of components.sort((a, b) => depthOf(a) - depthOf(b))) {
    try {
      const { body } = component;
      const cause = failed.get(sourceOf(body).file);
      if (cause) throw new Obstacle(`its file could not be rewritten (${cause})`);
      check(component, project, lineage);
      const conversion = planComponent(component, project, mustStay);
      if (conversion.propTypes?.removed.length) withoutPropTypes.add(body);
      const mayBeOnServer = hasServerComponents && body.isFunction({ async: false }) && mayRenderOnServer(body);
      converted.set(component, { ...conversion, mayBeOnServer });
    } catch (error) {
      if (!(error instanceof Obstacle)) throw error;
      findings.push(findingAt(component.writes[0]!.site, `${component.name} is left as it is: ${error.message}.`));
      plan.left += 1;
    }
  }
  const titles = titlesOf([...converted.keys()], project);
  plan.conversions = [...converted].map(([component, each]) => ({ ...each, title: titles.get(component)! }));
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
