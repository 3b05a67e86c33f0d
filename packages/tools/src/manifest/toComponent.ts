import type { DescribedGroup, DescribedOption, DescribedShape, ResolverDescription } from 'react-options-resolver/core';
import type { Component, Group, Option, OptionSet, Scalar, Shape, Stored, StoredType } from './format.js';
import { storeValue } from './storeValue.js';

/** Leaves out the fields that are false, zero or empty. */
function compact<T extends object>(fields: T): T {
  const isEmpty = (value: unknown): boolean => !value || (Array.isArray(value) && value.length === 0);
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => !isEmpty(value))) as T;
}

function storeType(type: NonNullable<DescribedOption['types']>[number]): StoredType {
  if (typeof type === 'string') return type;
  const bases: string[] = [];
  let base: object | null = Object.getPrototypeOf(type.prototype);
  for (; base && Object.getPrototypeOf(base); base = Object.getPrototypeOf(base)) bases.push(base.constructor.name);
  return { class: type.name, ...compact({ extends: bases, iterable: Symbol.iterator in type.prototype }) };
}

function storeAllowed(value: unknown): Stored {
  if (Object(value) === value && '~standard' in (value as object)) return { $type: 'schema' };
  return typeof value === 'function' ? { $type: 'predicate' } : storeValue(value);
}

/** What a map gives for `true` and `false`, where that can be written as a literal. */
function storeMap(map: (value: unknown) => unknown): Option['map'] {
  const results = [true, false].flatMap((flag): [string, Scalar][] => {
    try {
      const result = storeValue(map(flag));
      return typeof result === 'object' && result !== null ? [] : [[String(flag), result]];
    } catch {
      // The map is for values of another type.
      return [];
    }
  });
  return Object.fromEntries(results);
}

// Of all that a shape holds, JSON lacks only a bigint among its values.
const storeShape = (shape: DescribedShape): Shape => storeValue(shape) as Shape;

function toOption(option: DescribedOption, ownerName: string | undefined): Option {
  const { name, required, mustBeGiven, computed, defaultValue, definedBy, overriddenBy, types, values } = option;
  const { validator, normalizers, merger, info, deprecated, aliasOf, aliasPath, map, group, shape } = option;
  return {
    name,
    ...(aliasOf !== undefined && { aliasOf }),
    ...compact({ aliasPath: aliasPath?.slice(), map: map && storeMap(map), group, types: types?.map(storeType) }),
    ...(shape && { shape: storeShape(shape) }),
    ...(values && { values: values.map(storeAllowed) }),
    ...(defaultValue !== undefined && { default: storeValue(defaultValue) }),
    ...compact({
      computed,
      required,
      mustBeGiven,
      validator,
      normalizers,
      merger,
      definedBy: definedBy === ownerName ? undefined : definedBy,
      overriddenBy,
      info: info && String(info),
      deprecated: deprecated && {
        ...(deprecated.packageName !== undefined && {
          packageName: String(deprecated.packageName),
          version: String(deprecated.version),
        }),
        ...compact({ message: deprecated.message, conditional: deprecated.conditional }),
      },
    }),
  };
}

function toOptionSet(description: ResolverDescription | DescribedGroup): OptionSet {
  const { name, ancestors, extras, ignoresUndeclared, removed, rules, options } = description;
  const { restProps, index, foreign, variants } = description;
  return {
    ...compact({
      // `extend()` with no name makes a resolver its own ancestor.
      ancestors: [...new Set(ancestors)].filter((ancestor) => ancestor !== name),
      extras: extras === 'none' ? undefined : extras,
      restProps,
      ignoresUndeclared,
      removed: [...removed],
      rules,
      index: index && storeShape(index),
      // On one line, as an element has hundreds.
      foreign: foreign?.toSorted().join(' '),
      variants: variants?.slice(),
    }),
    options: options.map((option) => toOption(option, name)),
  };
}

function toGroup(group: DescribedGroup): Group {
  const { name, prototype, readsParent, opaque, fromType } = group;
  return { ...compact({ name, prototype, readsParent, opaque, fromType }), ...toOptionSet(group) };
}

/** A resolver's entry in the manifest. */
export function toComponent(description: ResolverDescription): Component {
  const groups = Object.entries(description.groups).map(([key, group]) => [key, toGroup(group)] as const);
  const shapes = Object.entries(description.shapes ?? {}).map(([key, shape]) => [key, storeShape(shape)] as const);
  return {
    ...toOptionSet(description),
    ...(groups.length > 0 && { groups: Object.fromEntries(groups) }),
    ...(shapes.length > 0 && { shapes: Object.fromEntries(shapes) }),
  };
}
