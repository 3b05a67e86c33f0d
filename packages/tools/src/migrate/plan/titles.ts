import { resolve, sep } from 'node:path';
import type { NodePath } from '@babel/traverse';
import { libraryName } from '../../syntax/imports.js';
import { keyOf, stringOf } from '../../syntax/names.js';
import { child, children, runnerOf } from '../../syntax/tree.js';
import { addTo } from '../addTo.js';
import { pascalCase, takeName } from '../names.js';
import type { Project } from '../project/project.js';
import { sourceOf } from '../project/source.js';
import type { Value } from '../project/Tracer.js';
import type { Component } from './components.js';

const NOT_SHIPPED = /(^|[/._-])(tests?|specs?|stories|story|examples?|demos?|docs|mocks?|fixtures?)[/._]/i;

/**
 * Gives each component the name of its resolver, by which themes and tools know it: its `displayName`, or else its
 * variable's. Where several wish for one name, the one with the best claim has it, and the others take their folder's
 * or file's name in front.
 */
export function titlesOf(components: Component[], project: Project): Map<Component, string> {
  const displayNameOf = findDisplayNames(project);
  const wishes = new Map<string, Component[]>();
  for (const component of components) addTo(wishes, displayNameOf(component) ?? component.name, component);

  const existing = namesOfResolvers(project);
  const taken = new Map([...existing, ...wishes.keys()].map((name) => [name, 1]));
  const titles = new Map<Component, string>();
  for (const [wish, rivals] of wishes) {
    const claims = rivals.map((each) => claimOf(each, displayNameOf(each) !== undefined));
    const best = rivals.filter((_, index) => claims[index] === Math.max(...claims));
    for (const rival of rivals) {
      const hasIt = best.length === 1 && best[0] === rival && !existing.includes(wish);
      titles.set(rival, hasIt ? wish : takeName(taken, qualified(wish, rival, rivals)));
    }
  }
  return titles;
}

/** What ships beats a test or an example, then a `displayName` beats a variable, and then a file's own component wins. */
function claimOf({ name, body }: Component, hasDisplayName: boolean): number {
  const { file } = sourceOf(body);
  const isShipped = !NOT_SHIPPED.test(file) && runnerOf(body).isProgram();
  return Number(isShipped) * 4 + Number(hasDisplayName) * 2 + Number(placesOf(body)[0] === name);
}

/** A file's name and then its folders', from the inside out. */
function placesOf(body: NodePath): string[] {
  const path = resolve(sourceOf(body).file).replace(/(\Windex)?\.\w+$/, '');
  return path.split(sep).reverse().map(pascalCase);
}

/** The wish, after the nearest of a component's places that its rivals are not all in. */
function qualified(wish: string, { body }: Component, rivals: Component[]): string {
  const others = rivals.filter((rival) => rival.body !== body).map((rival) => placesOf(rival.body));
  const places = placesOf(body).filter((place) => place !== wish && place !== 'Src');
  const place = places.find((each) => others.length === 0 || !others.every((other) => other.includes(each)));
  return (place ?? '') + wish;
}

function findDisplayNames({ members, tracer, wrappers, sources }: Project): (of: Component) => string | undefined {
  const names = new Map<Value, string>();
  const add = (holders: Value[], expression: NodePath): void => {
    const { value } = expression.evaluate() as { value: unknown };
    if (typeof value === 'string' && value && holders.length === 1) names.set(holders[0]!, value);
  };
  for (const owner of sources.flatMap(({ classes }) => classes)) {
    for (const member of children(owner, 'body.body')) {
      const isName = member.isClassProperty({ static: true }) && member.node.value && keyOf(member) === 'displayName';
      if (isName) add([owner], child(member, 'value'));
    }
  }
  for (const { object, value } of members.get('displayName') ?? []) add(tracer.trace(object), value);

  return ({ body, writes }) =>
    [writes[0]!.owners[0]!, body, ...(wrappers.get(body) ?? [])].map((holder) => names.get(holder)).find(Boolean);
}

/** The names that an earlier run, or a person, has given. */
function namesOfResolvers({ sources }: Project): string[] {
  return sources
    .flatMap(({ calls, constructions }) => [...calls, ...constructions])
    .filter((call) => /^(OptionsResolver|fromPropTypes)$/.test(libraryName(child(call, 'callee')) ?? ''))
    .flatMap((call) => stringOf(children(call, 'arguments')[0]?.node) ?? []);
}
