// The class whose methods call the setters. Its public types and docs are in OptionsResolver.ts.
import {
  createDeclaration,
  hasDefault,
  isMissing,
  optionsOf,
  type Declaration,
  type Option,
} from '../declare/declaration.js';
import { extend } from '../declare/copy.js';
import {
  addAllowedTypes,
  addAllowedValues,
  addRule,
  allowExtraOptions,
  allowRestProps,
  setAllowedTypes,
  setAllowedValues,
  setDefault,
  setDefaults,
  setDefined,
  setDeprecated,
  setInfo,
  setPrototype,
  setRequired,
} from '../declare/setters.js';
import { DECLARATION } from '../shared/keys.js';
import { setAlias } from '../stages/aliases.js';
import { addNormalizer, setNormalizer } from '../stages/derive.js';
import { clear, remove, setIgnoreUndefined } from '../stages/drop.js';
import { setOptions } from '../stages/groups.js';
import { setMerger } from '../stages/mergers.js';
import { configure, type Configurator } from './configurator.js';
import { development } from './development.js';

export interface Resolver {
  [DECLARATION]: Declaration;
}

export interface ResolverClass {
  new (name?: string): Resolver;
  readonly prototype: Resolver;
}

type Setter = (declaration: Declaration, ...values: never[]) => Declaration;

/** A resolver of a class over a declaration that is already there. */
export const wrap = (Class: ResolverClass, declaration: Declaration): Resolver =>
  Object.assign(Object.create(Class.prototype), { [DECLARATION]: declaration });

/** Makes an entry's class, with its own `members`, which resolve and validate. */
export function createClass(members: ThisType<Resolver>): ResolverClass {
  const find = (resolver: Resolver, name: string): Option | undefined => resolver[DECLARATION].options.get(name);
  const namesWhere = (resolver: Resolver, test: (option: Option) => unknown): string[] =>
    optionsOf(resolver[DECLARATION])
      .filter(test)
      .map((option) => option.name);
  const wrapOwn = (declaration: Declaration): Resolver => wrap(OptionsResolver, declaration);

  class OptionsResolver {
    declare [DECLARATION]: Declaration;

    constructor(name?: string) {
      this[DECLARATION] = createDeclaration(name);
    }

    define(name: string): Configurator {
      return configure(this, name);
    }

    // Not `this.constructor`, which may be a user's subclass that declares options of its own.
    extend(name?: string): Resolver {
      return wrapOwn(extend(this[DECLARATION], name));
    }

    isDefined(name: string): boolean {
      return !!find(this, name);
    }

    hasDefault(name: string): boolean {
      return this.isDefined(name) && hasDefault(find(this, name)!);
    }

    isRequired(name: string): boolean {
      return !!find(this, name)?.required;
    }

    isMissing(name: string): boolean {
      return this.isDefined(name) && isMissing(find(this, name)!);
    }

    isNested(name: string): boolean {
      return !!find(this, name)?.groups;
    }

    isDeprecated(name: string): boolean {
      return !!find(this, name)?.deprecation;
    }

    isPrototype(): boolean {
      return !!this[DECLARATION].prototype;
    }

    getInfo(name: string): string | undefined {
      return find(this, name)?.info;
    }

    getDefinedOptions(): string[] {
      return namesWhere(this, (option) => option);
    }

    getRequiredOptions(): string[] {
      return namesWhere(this, (option) => option.required);
    }

    getMissingOptions(): string[] {
      return namesWhere(this, isMissing);
    }
  }

  const setters: Record<string, Setter> = {
    setDefault,
    setDefaults,
    setDefined,
    setRequired,
    setAllowedTypes,
    addAllowedTypes,
    setAllowedValues,
    addAllowedValues,
    setDeprecated,
    setInfo,
    setPrototype,
    allowExtraOptions,
    allowRestProps,
    addRule,
    setNormalizer,
    addNormalizer,
    setMerger,
    setAlias,
    setIgnoreUndefined,
    remove,
    clear,
    setOptions: (declaration, name, source) => setOptions(declaration, name, source, wrapOwn),
  };
  for (const [method, setter] of Object.entries(setters)) {
    function value(this: Resolver, ...values: never[]): Resolver {
      setter(this[DECLARATION], ...values).plan = undefined;
      return this;
    }
    Object.defineProperty(OptionsResolver.prototype, method, { value, writable: true, configurable: true });
  }
  Object.defineProperties(OptionsResolver.prototype, Object.getOwnPropertyDescriptors(members));
  development?.guard(OptionsResolver.prototype, setters);
  return OptionsResolver;
}
