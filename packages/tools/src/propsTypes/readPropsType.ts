import { resolve } from 'node:path';
import type * as TypeScript from 'typescript';
import { ts } from './compiler.js';
import { isForeignMember } from './origins.js';
import type { Project } from './projects.js';
import { membersOf } from './reactTypes.js';
import type { Member, PropsType, Section } from './shape.js';
import { isNever, isPublic, ShapeReader } from './ShapeReader.js';

/** Most props are inherited, and a type that extends another has the very same symbols. */
const members = new WeakMap<Project, Map<TypeScript.Symbol, Member>>();

function memberOf(project: Project, symbol: TypeScript.Symbol): Member {
  const known = members.get(project) ?? members.set(project, new Map()).get(project)!;
  return known.get(symbol) ?? known.set(symbol, new ShapeReader(project).member(symbol)).get(symbol)!;
}

function sectionsOf(project: Project, type: TypeScript.Type, named: ReadonlySet<string>): Section[] {
  const sections = new Map<TypeScript.Node | undefined, Section>();
  for (const symbol of project.checker.getPropertiesOfType(type).filter(isPublic)) {
    const isForeign = isForeignMember(symbol);
    const isAdopted = isForeign && named.has(symbol.name);
    const home = isAdopted ? undefined : symbol.declarations?.[0]?.parent;
    const file = home && resolve(home.getSourceFile().fileName);
    const section =
      sections.get(home) ?? sections.set(home, { file, props: Object.create(null), foreign: [] }).get(home)!;
    if (isForeign && !isAdopted) section.foreign.push(symbol.name);
    else section.props[symbol.name] = memberOf(project, symbol);
  }
  return [...sections.values()];
}

/** Reads a resolver's type argument. Of React's and the DOM's props it takes those that are `named` by the chain. */
export function readPropsType(project: Project, node: TypeScript.TypeNode, named: ReadonlySet<string>): PropsType {
  const { checker } = project;
  const written = checker.getTypeFromTypeNode(node);
  const bound = checker.getBaseConstraintOfType(written) ?? written;
  const types = membersOf(checker.getNonNullableType(bound)).filter((type) => !isNever(checker, type));
  const isOpen = (type: TypeScript.Type): boolean =>
    !(type.flags & ts.TypeFlags.StructuredType) ||
    checker.getIndexInfosOfType(type).some(({ keyType }) => keyType !== checker.getStringType());
  return {
    variants: types.map((type) => ({
      sections: sectionsOf(project, type, named),
      index: new ShapeReader(project).index(type),
    })),
    isOpen: bound !== written || !!(written.flags & ts.TypeFlags.Unknown) || types.some(isOpen),
  };
}
