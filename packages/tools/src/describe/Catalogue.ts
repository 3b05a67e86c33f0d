import type { OptionsResolver, ResolverDescription } from 'react-options-resolver/core';
import { CommandError } from '../terminal/CommandError.js';
import { FORMAT_VERSION, type Component } from '../manifest/format.js';
import { toComponent } from '../manifest/toComponent.js';
import type { Found } from './findResolvers.js';
import type { Observer } from './propTypes/Observer.js';
import type { Bundle, Described } from './protocol.js';

interface Entry {
  file: string;
  resolver: OptionsResolver;
  description: ResolverDescription;
  component: Component;
}

const isSame = (a: Component, b: Component): boolean => JSON.stringify(a) === JSON.stringify(b);

/** A field's component has its type's resolver, extended under the same name so that native props pass. */
function isOpenCopy({ description, component }: Entry, original: Entry): boolean {
  const isCopy = description.extras === 'all' && description.ancestors.at(-1) === description.name;
  const closed = ({ extras, ...rest }: Component): Component => rest;
  return isCopy && isSame(closed(component), closed(original.component));
}

/** The named resolvers of all modules, one for each name. */
export class Catalogue {
  readonly #bundle: Bundle;
  readonly #observer: Observer;
  readonly #entries = new Map<string, Entry>();
  readonly #descriptions = new Map<OptionsResolver, ResolverDescription>();

  constructor(bundle: Bundle, observer: Observer) {
    this.#bundle = bundle;
    this.#observer = observer;
  }

  add({ resolver, name: givenName }: Found, file: string): void {
    const description = this.#descriptions.get(resolver) ?? this.#bundle.library.describeResolver(resolver);
    this.#descriptions.set(resolver, description);
    const name = description.name || givenName;
    const known = name ? this.#entries.get(name) : undefined;
    if (!name || known?.resolver === resolver) return;

    const component = { ...toComponent(description), ...this.#observer.fieldsOf(resolver, description) };
    const entry = { file, resolver, description, component };
    if (!known || isOpenCopy(entry, known)) this.#entries.set(name, entry);
    else if (!isSame(entry.component, known.component) && !isOpenCopy(known, entry)) {
      const places = known.file === file ? `both in ${file}` : `one in ${known.file} and one in ${file}`;
      throw new CommandError(`Two different resolvers are named ${JSON.stringify(name)}, ${places}. Rename one.`);
    }
  }

  finish(): Described {
    const entries = [...this.#entries].sort(([a], [b]) => (a < b ? -1 : 1));
    const components = Object.fromEntries(entries.map(([name, { component }]) => [name, component]));
    const { toJSONSchema, strict, only } = this.#bundle.schemas ?? {};
    const wanted = entries.filter(([name]) => toJSONSchema && (only?.includes(name) ?? true));
    const schemas = wanted.map(([name, { resolver }]) => [name, toJSONSchema!(resolver, { strict })]);
    return { manifest: { formatVersion: FORMAT_VERSION, components }, schemas: Object.fromEntries(schemas) };
  }
}
