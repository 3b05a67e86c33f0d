import { DECLARATION, FIRST_DECLARATION } from '../shared/keys.js';
import { concat, toList, type Data } from '../shared/objects.js';
import { configure, type Configurator } from './configurator.js';
import {
  computedCallbackOf,
  createDeclaration,
  declarationOf,
  hasDefault,
  isAlias,
  isMissing,
  type Callback,
  type Declaration,
  type Deprecation,
  type Option,
  type Rule,
  type TypeSpec,
} from './declaration.js';
import type { Guard } from './guard.js';
import { declareGroup, mergeDeclaration } from './mergeDeclaration.js';
import {
  asFunction,
  CLASS,
  declare,
  declareNew,
  find,
  forChange,
  GUARD,
  levelOf,
  namesWhere,
  optionForChange,
} from './records.js';

type Names = string | readonly string[];
type Types = TypeSpec | readonly TypeSpec[];

/** The setters and queries of a resolver. Their public types and docs are in OptionsResolver.ts. */
export abstract class Builder {
  declare readonly [DECLARATION]: Declaration;

  declare readonly [GUARD]: Guard | undefined;
  /** The entry's own class. `this.constructor` may be a user's, which declares options of its own. */
  declare readonly [CLASS]: new (name?: string) => Builder;

  // A subclass passes these, as a member with a computed key would keep webpack from dropping it when it is unused.
  constructor(name: string | undefined, Class: new (name?: string) => Builder, guard: Guard | undefined) {
    const fields = this as Record<symbol, unknown>;
    fields[DECLARATION] = createDeclaration(name);
    fields[CLASS] = Class;
    fields[GUARD] = guard;
  }

  /** The first release would skip this resolver's checks, or in places ignore it altogether. */
  get [FIRST_DECLARATION](): never {
    throw new Error('This resolver needs a newer react-options-resolver.');
  }

  setDefault(name: string, value: unknown): this {
    const option = declare(this, name);
    const callback = computedCallbackOf(value);
    option.computed = callback && { callback: asFunction(this, callback), earlier: option.computed };
    if (!callback) option.fallback = value;
    option.level = levelOf(this);
    return this;
  }

  setDefaults(defaults: Data): this {
    forChange(this);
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
    return !!this[DECLARATION].options.get(name)?.required;
  }

  isMissing(name: string): boolean {
    return this.isRequired(name) && !this.hasDefault(name);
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
    return this[DECLARATION].options.has(name);
  }

  getDefinedOptions(): string[] {
    return [...this[DECLARATION].options.keys()];
  }

  setAllowedTypes(name: string, types: Types): this {
    const option = optionForChange(this, name);
    const list = toList(types).slice();
    this[GUARD]?.assertTypes(name, list);
    option.types = list.length ? list : undefined;
    return this;
  }

  addAllowedTypes(name: string, types: Types): this {
    return this.setAllowedTypes(name, concat(optionForChange(this, name).types, toList(types)));
  }

  setAllowedValues(name: string, values: unknown): this {
    optionForChange(this, name).values = toList(values).slice();
    return this;
  }

  addAllowedValues(name: string, values: unknown): this {
    return this.setAllowedValues(name, concat(optionForChange(this, name).values, toList(values)));
  }

  setNormalizer(name: string, normalizer: Callback): this {
    optionForChange(this, name).normalizers = [asFunction(this, normalizer)];
    return this;
  }

  addNormalizer(name: string, normalizer: Callback, prepend?: boolean): this {
    const option = optionForChange(this, name);
    const added = [asFunction(this, normalizer)];
    option.normalizers = prepend ? concat(added, option.normalizers) : concat(option.normalizers, added);
    return this;
  }

  setOptions(name: string, source: unknown): this {
    const given = declarationOf(source);
    const group = given ? mergeDeclaration(new this[CLASS](given.name), given) : asFunction(this, source);
    if (given) declarationOf(group)!.locked = true;
    const option = declare(this, name);
    const groups = (option.groups = concat(option.groups, [group]));
    option.declareGroup = (parent) => declareGroup(new this[CLASS](), groups, parent);
    return this;
  }

  isNested(name: string): boolean {
    return !!this[DECLARATION].options.get(name)?.groups;
  }

  setPrototype(kind: Declaration['prototype']): this {
    const declaration = forChange(this);
    this[GUARD]?.assertPrototype(declaration, kind);
    declaration.prototype = kind;
    return this;
  }

  isPrototype(): boolean {
    return !!this[DECLARATION].prototype;
  }

  setDeprecated(name: string, packageName: string, version: string, message?: Deprecation['message']): this {
    forChange(this);
    find(this, name).deprecation = message === '' ? undefined : { packageName, version, message };
    return this;
  }

  isDeprecated(name: string): boolean {
    return !!this[DECLARATION].options.get(name)?.deprecation;
  }

  setInfo(name: string, text: string): this {
    forChange(this);
    find(this, name).info = text;
    return this;
  }

  getInfo(name: string): string | undefined {
    return find(this, name).info;
  }

  setIgnoreUndefined(ignore: boolean = true): this {
    forChange(this).ignoreUndefined = ignore;
    return this;
  }

  remove(names: Names): this {
    const declaration = forChange(this);
    const gone = new Set(toList(names));
    for (const alias of namesWhere(this, (option) => gone.has(option.aliasOf!))) gone.add(alias);
    for (const name of gone) {
      declaration.options.delete(name);
      (declaration.removed ??= new Map()).set(name, levelOf(this));
    }
    return this;
  }

  clear(): this {
    const declaration = forChange(this);
    declaration.rules = declaration.extras = undefined;
    return this.remove(this.getDefinedOptions());
  }

  define(name: string): Configurator {
    declareNew(this, name);
    return configure(this, name);
  }

  extend(name: string | undefined = this[DECLARATION].name): Builder {
    const source = this[DECLARATION];
    const copy = new this[CLASS](name);
    copy[DECLARATION].ancestors = concat(source.ancestors, source.name ? [source.name] : []);
    copy[DECLARATION].isGroup = source.isGroup;
    source.locked = true;
    return mergeDeclaration(copy, source);
  }

  allowExtraOptions(filter?: (name: string) => unknown): this {
    forChange(this).extras = filter ? asFunction(this, filter) : true;
    return this;
  }

  allowRestProps(filter?: (name: string) => unknown): this {
    return this.allowExtraOptions(filter);
  }

  setAlias(oldName: string, newName: string, map?: Option['map']): this {
    optionForChange(this, newName);
    if (map) asFunction(this, map);
    const known = this[DECLARATION].options.get(oldName);
    const alias = known && isAlias(known) ? known : declareNew(this, oldName);
    alias.aliasOf = newName;
    alias.map = map;
    return this;
  }

  addRule(rule: Rule): this {
    const declaration = forChange(this);
    declaration.rules = concat(declaration.rules, [asFunction(this, rule)]);
    return this;
  }

  setMerger(name: string, merger: Callback): this {
    optionForChange(this, name).merger = asFunction(this, merger);
    return this;
  }
}
