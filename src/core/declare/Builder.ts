import { DECLARATION, FIRST_DECLARATION } from '../shared/keys.js';
import { concat, toList, type Data } from '../shared/objects.js';
import { configure, type Configurator } from './configurator.js';
import {
  computedCallbackOf,
  declarationOf,
  hasDefault,
  isMissing,
  type Callback,
  type Declaration,
  type Deprecation,
  type Rule,
  type TypeSpec,
} from './declaration.js';
import { declareGroup, mergeDeclaration } from './mergeDeclaration.js';
import { declare, find, levelOf, namesWhere } from './records.js';

export type Names = string | readonly string[];
export type Types = TypeSpec | readonly TypeSpec[];

export type BuilderClass = new (name?: string) => Builder;

// A symbol, so that a user's subclass can have members of any name.
const CLASS: unique symbol = /* @__PURE__ */ Symbol();

/**
 * The setters and queries of a resolver. They trust their arguments: check/GuardedBuilder.ts tests those.
 * Their public types and docs are in OptionsResolver.ts.
 */
export abstract class Builder {
  declare readonly [DECLARATION]: Declaration;

  /** The entry's own class. `this.constructor` may be a user's, which declares options of its own. */
  declare readonly [CLASS]: BuilderClass;

  // A subclass passes itself, as a member with a computed key would keep webpack from dropping it when it is unused.
  constructor(name: string | undefined, Class: BuilderClass) {
    (this as Record<symbol, unknown>)[DECLARATION] = { name, options: new Map() } satisfies Declaration;
    (this as Record<symbol, unknown>)[CLASS] = Class;
  }

  /** The first release would skip this resolver's checks, or in places ignore it altogether. */
  get [FIRST_DECLARATION](): never {
    throw new Error('This resolver needs a newer react-options-resolver.');
  }

  setDefault(name: string, value: unknown): this {
    const option = declare(this, name);
    const callback = computedCallbackOf(value);
    option.computed = callback && { callback, earlier: option.computed };
    if (!callback) option.fallback = value;
    option.level = levelOf(this);
    return this;
  }

  setDefaults(defaults: Data): this {
    for (const name of Object.keys(defaults)) this.setDefault(name, defaults[name]);
    return this;
  }

  hasDefault(name: string): boolean {
    return this.isDefined(name) && hasDefault(find(this, name));
  }

  setRequired(names: Names): this {
    for (const name of toList(names)) declare(this, name).required = true;
    return this;
  }

  isRequired(name: string): boolean {
    return !!find(this, name)?.required;
  }

  isMissing(name: string): boolean {
    return this.isDefined(name) && isMissing(find(this, name));
  }

  getRequiredOptions(): string[] {
    return namesWhere(this, (option) => option.required);
  }

  getMissingOptions(): string[] {
    return namesWhere(this, isMissing);
  }

  setDefined(names: Names): this {
    for (const name of toList(names)) declare(this, name);
    return this;
  }

  isDefined(name: string): boolean {
    return !!find(this, name);
  }

  getDefinedOptions(): string[] {
    return namesWhere(this, (option) => option);
  }

  setAllowedTypes(name: string, types: Types): this {
    const list = toList(types).slice();
    find(this, name).types = list.length ? list : undefined;
    return this;
  }

  addAllowedTypes(name: string, types: Types): this {
    return this.setAllowedTypes(name, concat(find(this, name)?.types, toList(types)));
  }

  setAllowedValues(name: string, values: unknown): this {
    find(this, name).values = toList(values).slice();
    return this;
  }

  addAllowedValues(name: string, values: unknown): this {
    return this.setAllowedValues(name, concat(find(this, name)?.values, toList(values)));
  }

  setNormalizer(name: string, normalizer: Callback): this {
    find(this, name).normalizers = [normalizer];
    return this;
  }

  addNormalizer(name: string, normalizer: Callback, prepend?: boolean): this {
    const option = find(this, name);
    option.normalizers = prepend ? concat([normalizer], option.normalizers) : concat(option.normalizers, [normalizer]);
    return this;
  }

  setOptions(name: string, source: unknown): this {
    const given = declarationOf(source);
    const group = given ? mergeDeclaration(new this[CLASS](given.name), given) : source;
    const option = declare(this, name);
    const groups = (option.groups = concat(option.groups, [group]));
    option.declareGroup = (parent) => declareGroup(new this[CLASS](), groups, parent);
    return this;
  }

  isNested(name: string): boolean {
    return !!find(this, name)?.groups;
  }

  setPrototype(kind: Declaration['prototype']): this {
    this[DECLARATION].prototype = kind;
    return this;
  }

  isPrototype(): boolean {
    return !!this[DECLARATION].prototype;
  }

  setDeprecated(name: string, packageName: string, version: string, message?: Deprecation['message']): this {
    find(this, name).deprecation = message === '' ? undefined : { packageName, version, message };
    return this;
  }

  isDeprecated(name: string): boolean {
    return !!find(this, name)?.deprecation;
  }

  setInfo(name: string, text: string): this {
    find(this, name).info = text;
    return this;
  }

  getInfo(name: string): string | undefined {
    return find(this, name).info;
  }

  setIgnoreUndefined(ignore: boolean = true): this {
    this[DECLARATION].ignoreUndefined = ignore;
    return this;
  }

  remove(names: Names): this {
    const declaration = this[DECLARATION];
    const named = new Set(toList(names));
    const aliases = namesWhere(this, (option) => named.has(option.aliasOf!));
    for (const name of [...named, ...aliases]) {
      declaration.options.delete(name);
      (declaration.removed ??= new Map()).set(name, levelOf(this));
    }
    return this;
  }

  clear(): this {
    this.remove(this.getDefinedOptions());
    this[DECLARATION].rules = this[DECLARATION].extras = undefined;
    return this;
  }

  define(name: string): Configurator {
    declare(this, name);
    return configure(this, name);
  }

  extend(name: string | undefined = this[DECLARATION].name): Builder {
    const source = this[DECLARATION];
    const copy = new this[CLASS](name);
    copy[DECLARATION].ancestors = concat(source.ancestors, source.name ? [source.name] : []);
    return mergeDeclaration(copy, source);
  }

  allowExtraOptions(filter?: (name: string) => unknown): this {
    this[DECLARATION].extras = filter || true;
    return this;
  }

  allowRestProps(filter?: (name: string) => unknown): this {
    return this.allowExtraOptions(filter);
  }

  setAlias(oldName: string, newName: string, map?: (value: unknown) => unknown): this {
    const alias = declare(this, oldName);
    alias.aliasOf = newName;
    alias.map = map;
    return this;
  }

  addRule(rule: Rule): this {
    this[DECLARATION].rules = concat(this[DECLARATION].rules, [rule]);
    return this;
  }

  setMerger(name: string, merger: Callback): this {
    find(this, name).merger = merger;
    return this;
  }
}
