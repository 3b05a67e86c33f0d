import type { Component, Manifest, OptionSet } from './format.js';
import { parseType } from './parseType.js';

/** Gives what is wrong with the value at `path`, if anything. */
type Check = (value: unknown, path: string) => string | undefined;

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function firstProblem<T>(items: Iterable<T>, check: (item: T) => string | undefined): string | undefined {
  for (const item of items) {
    const problem = check(item);
    if (problem) return problem;
  }
}

const is =
  (expected: string, test: (value: unknown) => unknown): Check =>
  (value, path) =>
    test(value) ? undefined : `${path} must be ${expected}`;

const oneOf = (...values: unknown[]): Check =>
  is(values.map((value) => JSON.stringify(value)).join(' or '), (value) => values.includes(value));

const text = is('a string', (value) => typeof value === 'string');
const flag = oneOf(true, false);
const count = is('a count', (value) => Number.isInteger(value) && (value as number) >= 0);
const scalar = is('a literal', (value) => value === null || typeof value !== 'object');
const object = is('an object', isObject);
const array = is('an array', Array.isArray);

const listOf =
  (check: Check): Check =>
  (value, path) =>
    array(value, path) ?? firstProblem((value as unknown[]).entries(), ([at, item]) => check(item, `${path}[${at}]`));

const recordOf =
  (check: Check): Check =>
  (value, path) =>
    object(value, path) ??
    firstProblem(Object.entries(value as object), ([key, item]) => check(item, `${path}.${key}`));

/** Other fields are let be, so that a release can add one that older readers may ignore. */
const shape =
  (required: Record<string, Check>, optional: Record<string, Check>): Check =>
  (value, path) => {
    if (!isObject(value)) return object(value, path);
    const fields = [...Object.entries(required), ...Object.entries(optional).filter(([key]) => key in value)];
    return firstProblem(fields, ([key, check]) => check(value[key], `${path}.${key}`));
  };

const typeName = is('a type', (value) => typeof value === 'string' && parseType(value));
const classType = shape({ class: text }, { extends: listOf(text), iterable: flag });

const option = shape(
  { name: text },
  {
    required: flag,
    mustBeGiven: flag,
    computed: flag,
    definedBy: text,
    overriddenBy: text,
    types: listOf((value, path) => (isObject(value) ? classType : typeName)(value, path)),
    values: array,
    validator: flag,
    normalizers: count,
    merger: flag,
    info: text,
    deprecated: shape({ packageName: text, version: text }, { message: text, conditional: flag }),
    aliasOf: text,
    map: shape({}, { true: scalar, false: scalar }),
    group: text,
  },
);

const optionSet = (more: Record<string, Check>): Check =>
  shape(
    { options: listOf(option) },
    {
      ancestors: listOf(text),
      extras: oneOf('all', 'filtered'),
      ignoresUndeclared: flag,
      removed: listOf(text),
      rules: count,
      ...more,
    },
  );

const group = optionSet({ name: text, prototype: oneOf('list', 'record', true), readsParent: flag, opaque: flag });
const component = optionSet({ groups: recordOf(group) });

function checkReferences({ options }: OptionSet, { groups = {} }: Component, path: string): string | undefined {
  const byName = new Map(options.map((one) => [one.name, one]));
  return firstProblem(options.entries(), ([index, one]) => {
    const { name, aliasOf, group } = one;
    const at = `${path}.options[${index}]`;
    if (byName.get(name) !== one) return `${at} is not the only option named ${JSON.stringify(name)}`;
    if (group !== undefined && !Object.hasOwn(groups, group)) return `${at}.group must name one of the groups`;
    const isAliasSound = aliasOf === undefined || (byName.has(aliasOf) && byName.get(aliasOf)!.aliasOf === undefined);
    return isAliasSound ? undefined : `${at}.aliasOf must name an option`;
  });
}

const linkedComponent: Check = (value, path) => {
  const owner = value as Component;
  return (
    component(value, path) ??
    checkReferences(owner, owner, path) ??
    firstProblem(Object.entries(owner.groups ?? {}), ([key, one]) =>
      checkReferences(one, owner, `${path}.groups.${key}`),
    )
  );
};

/** The first thing that keeps parsed JSON from being a manifest of this version, if any. */
export function checkShape({ components }: Partial<Record<keyof Manifest, unknown>>): string | undefined {
  return recordOf(linkedComponent)(components, 'components');
}
