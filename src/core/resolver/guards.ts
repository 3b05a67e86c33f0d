// Tests each setter's arguments and the lock, before anything is changed. Production bundles lack this.
import { assertArgument, assertFunction, findDeclared } from '../check/arguments.js';
import type { PlanChecks } from '../check/planChecks.js';
import { testOfType } from '../check/typeTests.js';
import { declarationOf, isAlias, isComputed, type Declaration } from '../declare/declaration.js';
import { AccessError, OptionDefinitionError } from '../issues/errors.js';
import { fail } from '../issues/misuse.js';
import { COMPUTED } from '../shared/keys.js';
import { toList, type Data } from '../shared/objects.js';

type Test = (declaration: Declaration, first: never, second: never, third: never) => unknown;

/** An option that may be new. An alias takes no such change. */
function anyOption(declaration: Declaration, name: string): void {
  const aliasOf = declaration.options.get(name)?.aliasOf;
  if (aliasOf !== undefined) fail(OptionDefinitionError, 'alias', name, aliasOf);
  assertArgument('name', name, typeof name === 'string');
}

function declaredOption(declaration: Declaration, name: string): void {
  findDeclared(declaration, name);
  anyOption(declaration, name);
}

/** A component gets the same props whether or not the plugin has read its type, so a name that may be the type's passes. */
function optionOrProp(declaration: Declaration, name: string): void {
  const isUnread = declaration.name && !declaration.propsType && !declaration.options.has(name);
  (isUnread ? anyOption : declaredOption)(declaration, name);
  if (isUnread) declaration.presumed ??= name;
}

function eachOption(declaration: Declaration, names: string[]): void {
  for (const name of toList(names)) anyOption(declaration, name);
}

function withDefault(declaration: Declaration, name: string, value: unknown): void {
  anyOption(declaration, name);
  if (!isComputed(value)) return;
  assertFunction(value[COMPUTED]);
  assertArgument('computed', value, value.derive);
}

function withTypes(declaration: Declaration, name: string, types: never): void {
  declaredOption(declaration, name);
  for (const type of toList(types)) testOfType(type, name);
}

function withCallback(declaration: Declaration, name: string, callback: unknown): void {
  assertFunction(callback);
  optionOrProp(declaration, name);
}

const withFilter = (_: Declaration, filter: unknown): unknown => filter && assertFunction(filter);

const tests: Record<string, Test | undefined> = {
  setDefault: withDefault,
  setDefaults(declaration, defaults: Data) {
    for (const name of Object.keys(defaults)) withDefault(declaration, name, defaults[name]);
  },
  setRequired: eachOption,
  setDefined: eachOption,
  setAllowedTypes: withTypes,
  addAllowedTypes: withTypes,
  setAllowedValues: declaredOption,
  addAllowedValues: declaredOption,
  setNormalizer: withCallback,
  addNormalizer: withCallback,
  setMerger: withCallback,
  setDeprecated: findDeclared,
  setInfo: findDeclared,
  allowExtraOptions: withFilter,
  allowRestProps: withFilter,
  addRule: (_, rule) => assertFunction(rule),
  setOptions(declaration, name, source) {
    anyOption(declaration, name);
    if (!declarationOf(source)) assertFunction(source);
  },
  setPrototype(declaration, kind: unknown) {
    assertArgument('prototype', kind, kind === 'list' || kind === 'record' || kind === !!kind);
    if (kind && !declaration.isGroup) fail(AccessError, 'prototype');
  },
  setAlias(declaration, oldName: string, path: string[], map) {
    const old = declaration.options.get(oldName);
    withFilter(declaration, map);
    if (old ? !isAlias(old) : oldName === toList(path)[0]) fail(OptionDefinitionError, 'redeclared', oldName);
    for (const name of [oldName, ...toList(path)]) assertArgument('name', name, typeof name === 'string');
    optionOrProp(declaration, toList(path)[0]!);
  },
  define(declaration, name: string) {
    if (declaration.options.has(name)) fail(OptionDefinitionError, 'redeclared', name);
    anyOption(declaration, name);
  },
};

type Method = (this: Declaration, ...values: never[]) => unknown;

/** Puts its test before each method of a class that changes a resolver, and before `getInfo`. */
export function guard(prototype: object, setters: object): void {
  const methods = prototype as Record<string, Method>;
  function precede(name: string, test: Test): void {
    const method = methods[name]!;
    methods[name] = function (...values) {
      test(declarationOf(this)!, values[0]!, values[1]!, values[2]!);
      return method.apply(this, values);
    };
  }
  precede('getInfo', findDeclared);
  for (const name of [...Object.keys(setters), 'define']) {
    precede(name, (declaration, ...values) => {
      if (declaration.locked) fail(AccessError, 'locked', declaration.name);
      if ((declaration.plan?.checks as PlanChecks | undefined)?.isResolving)
        fail(AccessError, 'resolving', declaration.name);
      tests[name]?.(declaration, ...values);
    });
  }
}
