import { configure, type Configurator } from './configurator.js';
import {
  concat,
  createDeclaration,
  createOption,
  hasDefault,
  isMissing,
  type Callback,
  type ComputedDefault,
  type Declaration,
  type Deprecation,
  type Option,
} from './declaration.js';
import { AccessError, OptionDefinitionError, UndefinedOptionsError } from './errors.js';
import type { Issue } from './issue.js';
import { COMPUTED, DECLARATION } from './keys.js';
import { IS_DEVELOPMENT, log } from './log.js';
import { toList, type Data } from './shared/objects.js';
import { isError, toError } from './report.js';
import { compileTypes, type TypeSpec } from './typeTests.js';
import { validate, type Validation } from './validate.js';
import { notDeclared, print, printName, titled } from './wording.js';

type Names = string | readonly string[];
type Types = TypeSpec | readonly TypeSpec[];

/** The declaration behind a resolver of either build, or `undefined` for any other value. */
export const declarationOf = (value: unknown): Declaration | undefined => (value as Builder | undefined)?.[DECLARATION];

/** Throws unless an argument is as expected. */
export function expect(holds: unknown, expected: string, value: unknown): void {
  if (!holds) throw new OptionDefinitionError(`Expected ${expected}, but got ${print(value)}.`);
}

function asFunction<T>(value: T): T {
  expect(typeof value === 'function', 'a function', value);
  return value;
}

/** The declaration, for a change. */
function open(resolver: Builder): Declaration {
  const declaration = resolver[DECLARATION];
  if (declaration.locked || declaration.plan?.frame) {
    const cause = declaration.locked ? 'is locked. Change a copy from extend()' : 'cannot change while it resolves';
    throw new AccessError(titled(declaration.name, `This resolver ${cause}.`));
  }
  declaration.plan = undefined;
  return declaration;
}

/** The record of a declared option or alias. */
export function find({ options, name: title }: Declaration, name: string): Option {
  const option = options.get(name);
  if (option) return option;
  throw new UndefinedOptionsError(titled(title, printName(name) + notDeclared(name, [...options.keys()])));
}

/** The record of a declared option, for a change that makes no sense on an alias. */
function edit(resolver: Builder, name: string): Option {
  const option = find(open(resolver), name);
  if (option.aliasOf === undefined) return option;
  throw new OptionDefinitionError(`${printName(name)} is an alias. Configure ${printName(option.aliasOf)} instead.`);
}

function declare(resolver: Builder, name: string): Option {
  const { options, name: definedBy } = open(resolver);
  if (options.has(name)) return edit(resolver, name);
  expect(typeof name === 'string', "an option's name", name);
  const option = createOption(name, definedBy);
  options.set(name, option);
  return option;
}

function declareNew(resolver: Builder, name: string): Option {
  if (resolver.isDefined(name)) throw new OptionDefinitionError(`${printName(name)} is already declared.`);
  return declare(resolver, name);
}

const levelOf = (resolver: Builder): number => resolver[DECLARATION].ancestors?.length ?? 0;

const namesWhere = (resolver: Builder, test: (option: Option) => boolean): string[] =>
  [...resolver[DECLARATION].options.values()].filter(test).map((option) => option.name);

/** Adds all that `source` was told to a resolver. Where both know an option, what `source` sets of it wins. */
function absorb<T extends Builder>(resolver: T, source: Declaration): T {
  const target = resolver[DECLARATION];
  for (const [name, option] of source.options) {
    const known = target.options.get(name);
    const copy = known ?? { ...option };
    target.options.set(name, copy);
    if (!known) continue;
    const { groups, fallback, computed, ...rest } = option;
    for (const [field, value] of Object.entries(rest)) if (value) (copy as unknown as Data)[field] = value;
    if (hasDefault(option)) Object.assign(copy, { fallback, computed });
    for (const group of groups ?? []) resolver.setOptions(name, group);
  }
  for (const [name, level] of source.removed ?? []) (target.removed ??= new Map()).set(name, level);
  if (source.rules) target.rules = concat(target.rules, source.rules);
  target.ancestors ??= source.ancestors;
  target.extras = source.extras ?? target.extras;
  target.ignoreUndefined = source.ignoreUndefined ?? target.ignoreUndefined;
  target.prototype ??= source.prototype;
  return resolver;
}

function declareGroup(sources: readonly unknown[], parent: Data): Declaration {
  const nested = new Builder();
  const declaration = nested[DECLARATION];
  declaration.isGroup = true;
  for (const source of sources) {
    const made = declarationOf(typeof source === 'function' ? source(nested, parent) : source);
    if (made && made !== declaration) absorb(nested, made);
  }
  declaration.locked = true;
  return declaration;
}

/** `OptionsResolver` as it runs. Its public types and docs are in OptionsResolver.ts. */
export class Builder {
  declare readonly [DECLARATION]: Declaration;

  constructor(name?: string) {
    (this as Record<symbol, unknown>)[DECLARATION] = createDeclaration(name);
  }

  setDefault(name: string, value: unknown): this {
    const option = declare(this, name);
    const callback = (value as { [COMPUTED]?: ComputedDefault['callback'] } | undefined)?.[COMPUTED];
    option.computed = callback && { callback: asFunction(callback), earlier: option.computed };
    if (!callback) option.fallback = value;
    option.level = levelOf(this);
    return this;
  }

  setDefaults(defaults: Data): this {
    open(this);
    for (const name of Object.keys(defaults)) this.setDefault(name, defaults[name]);
    return this;
  }

  hasDefault(name: string): boolean {
    return this.isDefined(name) && hasDefault(find(this[DECLARATION], name));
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
    const option = edit(this, name);
    const list = toList(types).slice();
    option.fits = list.length ? compileTypes(list, name) : undefined;
    option.types = option.fits && list;
    return this;
  }

  addAllowedTypes(name: string, types: Types): this {
    return this.setAllowedTypes(name, concat(edit(this, name).types, toList(types)));
  }

  setAllowedValues(name: string, values: unknown): this {
    edit(this, name).values = toList(values).slice();
    return this;
  }

  addAllowedValues(name: string, values: unknown): this {
    return this.setAllowedValues(name, concat(edit(this, name).values, toList(values)));
  }

  setNormalizer(name: string, normalizer: Callback): this {
    edit(this, name).normalizers = [asFunction(normalizer)];
    return this;
  }

  addNormalizer(name: string, normalizer: Callback, prepend?: boolean): this {
    const option = edit(this, name);
    const added = [asFunction(normalizer)];
    option.normalizers = prepend ? concat(added, option.normalizers) : concat(option.normalizers, added);
    return this;
  }

  setOptions(name: string, source: unknown): this {
    const given = declarationOf(source);
    const group = given ? absorb(new Builder(given.name), given) : asFunction(source);
    if (given) declarationOf(group)!.locked = true;
    const option = declare(this, name);
    const groups = (option.groups = concat(option.groups, [group]));
    option.declareGroup = (parent) => declareGroup(groups, parent);
    return this;
  }

  isNested(name: string): boolean {
    return !!this[DECLARATION].options.get(name)?.groups;
  }

  setPrototype(kind: Declaration['prototype']): this {
    const declaration = open(this);
    expect(kind === 'list' || kind === 'record' || typeof kind === 'boolean', "'list', 'record' or true", kind);
    if (kind && !declaration.isGroup) throw new AccessError('Only a group, inside setOptions(), can be a prototype.');
    declaration.prototype = kind;
    return this;
  }

  isPrototype(): boolean {
    return !!this[DECLARATION].prototype;
  }

  setDeprecated(name: string, packageName: string, version: string, message?: Deprecation['message']): this {
    find(open(this), name).deprecation = message === '' ? undefined : { packageName, version, message };
    return this;
  }

  isDeprecated(name: string): boolean {
    return !!this[DECLARATION].options.get(name)?.deprecation;
  }

  setInfo(name: string, text: string): this {
    find(open(this), name).info = text;
    return this;
  }

  getInfo(name: string): string | undefined {
    return find(this[DECLARATION], name).info;
  }

  setIgnoreUndefined(ignore: boolean = true): this {
    open(this).ignoreUndefined = ignore;
    return this;
  }

  remove(names: Names): this {
    const declaration = open(this);
    const gone = new Set(toList(names));
    for (const alias of namesWhere(this, (option) => gone.has(option.aliasOf!))) gone.add(alias);
    for (const name of gone) {
      declaration.options.delete(name);
      (declaration.removed ??= new Map()).set(name, levelOf(this));
    }
    return this;
  }

  clear(): this {
    const declaration = open(this);
    declaration.rules = declaration.extras = undefined;
    return this.remove(this.getDefinedOptions());
  }

  define(name: string): Configurator {
    declareNew(this, name);
    return configure(this, name);
  }

  extend(name: string | undefined = this[DECLARATION].name): Builder {
    const source = this[DECLARATION];
    const copy = new Builder(name);
    copy[DECLARATION].ancestors = concat(source.ancestors, source.name ? [source.name] : []);
    copy[DECLARATION].isGroup = source.isGroup;
    source.locked = true;
    return absorb(copy, source);
  }

  allowExtraOptions(filter?: (name: string) => unknown): this {
    open(this).extras = filter ? asFunction(filter) : true;
    return this;
  }

  allowRestProps(filter?: (name: string) => unknown): this {
    return this.allowExtraOptions(filter);
  }

  setAlias(oldName: string, newName: string, map?: Option['map']): this {
    edit(this, newName);
    if (map) asFunction(map);
    const known = this[DECLARATION].options.get(oldName);
    const alias = known?.aliasOf === undefined ? declareNew(this, oldName) : known;
    alias.aliasOf = newName;
    alias.map = map;
    return this;
  }

  addRule(rule: Callback): this {
    const declaration = open(this);
    declaration.rules = concat(declaration.rules, [asFunction(rule)]);
    return this;
  }

  setMerger(name: string, merger: Callback): this {
    edit(this, name).merger = asFunction(merger);
    return this;
  }

  resolve(input: unknown = {}, settings?: { onDeprecation?: (issue: Issue) => void }): Data {
    const declaration = this[DECLARATION];
    const { name } = declaration;
    const validation = validate(declaration, input);
    for (const issue of validation.issues) {
      if (issue.code === 'deprecated' && settings?.onDeprecation) settings.onDeprecation(issue);
      else if (IS_DEVELOPMENT && !isError(issue)) log(name, declaration, issue);
    }
    if (validation.ok) return validation.value;
    throw toError(name, validation.issues.filter(isError));
  }

  validate(input: unknown): Validation {
    return validate(this[DECLARATION], input);
  }

  get '~standard'(): object {
    return {
      version: 1,
      vendor: 'react-options-resolver',
      validate: (input: unknown) => {
        const validation = this.validate(input);
        return validation.ok ? { value: validation.value } : { issues: validation.issues.filter(isError) };
      },
    };
  }
}
