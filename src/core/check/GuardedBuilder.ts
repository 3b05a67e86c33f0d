import { Builder, type Names, type Types } from '../declare/Builder.js';
import type { Configurator } from '../declare/configurator.js';
import {
  computedCallbackOf,
  declarationOf,
  isAlias,
  type Callback,
  type Declaration,
  type Deprecation,
  type Rule,
} from '../declare/declaration.js';
import { find } from '../declare/records.js';
import type { Plan } from '../resolve/plan.js';
import { innermostOf } from '../resolve/running.js';
import { DECLARATION, LOCAL } from '../shared/keys.js';
import { toList, type Data } from '../shared/objects.js';
import { assertArgument, findDeclared } from './guard.js';
import { misuseError } from './misuse.js';
import { testOfType } from './typeTests.js';

/** Refuses a change to a locked or resolving resolver. Any other loses its plan. */
function beginChange(resolver: Builder): Declaration {
  const declaration = resolver[DECLARATION];
  if (declaration.locked) throw misuseError('locked', [declaration.name]);
  if (declaration[LOCAL]) {
    if (innermostOf(declaration[LOCAL] as Plan)) throw misuseError('resolving', [declaration.name]);
    declaration[LOCAL] = undefined;
  }
  return declaration;
}

/** Begins a change to an option, which `mayBeNew` or must be declared. An alias takes no such change. */
function beginChangeOf(resolver: Builder, name: string, mayBeNew?: boolean): void {
  const declaration = beginChange(resolver);
  const option = declaration.options.get(name);
  if (option?.aliasOf !== undefined) throw misuseError('alias', [name, option.aliasOf]);
  if (!option && !mayBeNew) throw misuseError('undeclared', [name, declaration]);
  if (typeof name !== 'string') throw misuseError('argument', ['name', name]);
}

function beginChangeOfEach(resolver: Builder, names: Names): void {
  beginChange(resolver);
  for (const name of toList(names)) beginChangeOf(resolver, name, true);
}

/** Tests each setter's arguments and the lock, before anything is changed. A production bundle of `/lite` lacks it. */
export abstract class GuardedBuilder extends Builder {
  override setDefault(name: string, value: unknown): this {
    beginChangeOf(this, name, true);
    const callback = computedCallbackOf(value);
    if (callback !== undefined) assertArgument('function', callback);
    return super.setDefault(name, value);
  }

  override setDefaults(defaults: Data): this {
    beginChange(this);
    return super.setDefaults(defaults);
  }

  override setRequired(names: Names): this {
    beginChangeOfEach(this, names);
    return super.setRequired(names);
  }

  override setDefined(names: Names): this {
    beginChangeOfEach(this, names);
    return super.setDefined(names);
  }

  override setAllowedTypes(name: string, types: Types): this {
    beginChangeOf(this, name);
    const list = toList(types);
    for (let index = 0; index < list.length; index++) testOfType(list[index]!, name);
    return super.setAllowedTypes(name, list);
  }

  override setAllowedValues(name: string, values: unknown): this {
    beginChangeOf(this, name);
    return super.setAllowedValues(name, values);
  }

  override setNormalizer(name: string, normalizer: Callback): this {
    beginChangeOf(this, name);
    assertArgument('function', normalizer);
    return super.setNormalizer(name, normalizer);
  }

  override addNormalizer(name: string, normalizer: Callback, prepend?: boolean): this {
    beginChangeOf(this, name);
    assertArgument('function', normalizer);
    return super.addNormalizer(name, normalizer, prepend);
  }

  override setMerger(name: string, merger: Callback): this {
    beginChangeOf(this, name);
    assertArgument('function', merger);
    return super.setMerger(name, merger);
  }

  override setOptions(name: string, source: unknown): this {
    beginChangeOf(this, name, true);
    if (!declarationOf(source)) assertArgument('function', source);
    super.setOptions(name, source);
    // The introspector hands out the group's copy of a resolver.
    const copy = declarationOf(find(this, name).groups!.at(-1));
    if (copy) copy.locked = true;
    return this;
  }

  override setPrototype(kind: Declaration['prototype']): this {
    beginChange(this);
    assertArgument('prototype', kind);
    if (kind && !this[DECLARATION].isGroup) throw misuseError('prototype', []);
    return super.setPrototype(kind);
  }

  override setDeprecated(name: string, packageName: string, version: string, message?: Deprecation['message']): this {
    findDeclared(beginChange(this), name);
    return super.setDeprecated(name, packageName, version, message);
  }

  override setInfo(name: string, text: string): this {
    findDeclared(beginChange(this), name);
    return super.setInfo(name, text);
  }

  override getInfo(name: string): string | undefined {
    return findDeclared(this[DECLARATION], name).info;
  }

  override setIgnoreUndefined(ignore?: boolean): this {
    beginChange(this);
    return super.setIgnoreUndefined(ignore);
  }

  override remove(names: Names): this {
    beginChange(this);
    return super.remove(names);
  }

  override define(name: string): Configurator {
    beginChange(this);
    if (find(this, name)) throw misuseError('redeclared', [name]);
    assertArgument('name', name);
    return super.define(name);
  }

  override extend(name?: string): Builder {
    const copy = super.extend(name);
    copy[DECLARATION].isGroup = this[DECLARATION].isGroup;
    this[DECLARATION].locked = true;
    return copy;
  }

  override allowExtraOptions(filter?: (name: string) => unknown): this {
    beginChange(this);
    if (filter) assertArgument('function', filter);
    return super.allowExtraOptions(filter);
  }

  override setAlias(oldName: string, newName: string, map?: (value: unknown) => unknown): this {
    beginChangeOf(this, newName);
    if (map) assertArgument('function', map);
    if (find(this, oldName) && !isAlias(find(this, oldName))) throw misuseError('redeclared', [oldName]);
    assertArgument('name', oldName);
    return super.setAlias(oldName, newName, map);
  }

  override addRule(rule: Rule): this {
    beginChange(this);
    assertArgument('function', rule);
    return super.addRule(rule);
  }
}
