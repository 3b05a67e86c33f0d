import type { setPropsType } from 'react-options-resolver/compiled/1';
import type { DescribedOption, OptionsResolver, ResolverDescription } from 'react-options-resolver/core';
import type * as adapter from 'react-options-resolver/prop-types';
import type { Component } from '../../manifest/format.js';
import { storeValue } from '../../manifest/storeValue.js';
import { digestOf, textOfFunction } from './digest.js';
import { Validators } from './Validators.js';

type Data = Record<string, unknown>;
type Adapter = Pick<typeof adapter, 'fromPropTypes' | 'withPropTypes'>;

const isCheck = (value: unknown): boolean =>
  typeof value === 'function' || (Object(value) === value && '~standard' in (value as object));

/** Learns, while the user's modules load, what their resolvers cannot tell of themselves. */
export class Observer {
  /** The marked sources add to it: a resolver, and the default parameters of a component that uses it. */
  readonly parameters: [resolver: () => unknown, fallbacks: [string, string][]][] = [];
  readonly #validators = new Validators();
  readonly #sources = new WeakMap<object, string>();
  /** By resolver's name and prop, the digests of what is unreadable in a validator. A descendant asks by that name too. */
  readonly #unreadable = new Map<string, string[]>();

  /** The marked sources hand over each check with the digest of its code. */
  note<T>(check: T, digest: string): T {
    if (isCheck(check)) this.#sources.set(check as object, digest);
    return check;
  }

  watchValidators(propTypes: Data): Data {
    return this.#validators.watch(propTypes);
  }

  /** The entry's functions, whose resolvers get what their validators admit as a props type. */
  watchAdapter(
    { fromPropTypes, withPropTypes }: Adapter,
    setType: typeof setPropsType,
  ): Record<keyof Adapter, unknown> {
    return {
      fromPropTypes: (name: string | undefined, propTypes?: Data, defaults?: Data) => {
        const { shape, unread } = this.#read(name, propTypes);
        return setType(fromPropTypes(name, unread, defaults), shape).setDefined(Object.keys(propTypes || {}));
      },
      withPropTypes: (component: Data, name?: string) => {
        const wrapped = withPropTypes(component as never, name) as { resolver: OptionsResolver };
        const propTypes = component.propTypes ?? (component.type as Data | undefined)?.propTypes;
        setType(wrapped.resolver, this.#read(name ?? (component.displayName as string), propTypes as Data).shape);
        return wrapped;
      },
    };
  }

  /** The fields of a component's manifest that stand for code. */
  fieldsOf(resolver: OptionsResolver, { name, options, groups }: ResolverDescription): Partial<Component> {
    const predicatesOf = ({ values = [] }: DescribedOption): string[] =>
      values.filter(isCheck).map((check) => this.#digestOf(check));
    const checks = [
      ...options.map((option) => {
        const validators = this.#unreadable.get(JSON.stringify([option.definedBy ?? name, option.name])) ?? [];
        return [option.name, [...validators, ...predicatesOf(option)]] as const;
      }),
      ...Object.entries(groups).flatMap(([key, group]) =>
        group.options.map((option) => [`${key}.${option.name}`, predicatesOf(option)] as const),
      ),
    ].flatMap(([path, digests]) => (digests.length > 0 ? [[path, digestOf(...digests)]] : []));

    const fallbacks = new Map<string, Set<string>>();
    for (const [prop, text] of this.parameters.flatMap(([source, all]) => (source() === resolver ? all : []))) {
      fallbacks.set(prop, (fallbacks.get(prop) ?? new Set<string>()).add(text));
    }
    const parameters = [...fallbacks].map(([prop, texts]) => [prop, [...texts].sort().join(', ')]);
    return {
      ...(checks.length > 0 && { checkDigests: Object.fromEntries(checks) }),
      ...(parameters.length > 0 && { defaultParameters: Object.fromEntries(parameters) }),
    };
  }

  #read(
    name: string | undefined,
    propTypes: Data | undefined,
  ): { shape: Parameters<typeof setPropsType>[1]; unread: Data } {
    const unread: Data = {};
    const props = Object.entries(propTypes || {}).map(([prop, validator]) => {
      const digests: string[] = [];
      const read = this.#validators.read(validator, (part) => digests.push(this.#digestOf(part)));
      this.#unreadable.set(JSON.stringify([name, prop]), digests);
      if (digests.length > 0) unread[prop] = validator;
      return [prop, read];
    });
    return { shape: { objects: [{ props: Object.fromEntries(props) }], loose: true }, unread };
  }

  #digestOf(part: unknown): string {
    if (!isCheck(part)) return JSON.stringify(storeValue(part));
    return digestOf(this.#sources.get(part as object) ?? '', textOfFunction(part));
  }
}
