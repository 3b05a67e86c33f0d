// The manifest is stored data, described in docs/manifest.md. A field that is false, zero or empty is left out, and
// unknown fields are let be, so that a release can add one that older readers may ignore.
import * as v from 'valibot';
import { parseType } from './parseType.js';

/** Raise it with any change that a reader of the version before would misread. Version 2 only adds to version 1. */
export const FORMAT_VERSION = 2;

export type Scalar = string | number | boolean | null;

/** A value as JSON. One that JSON lacks is a `Tagged`. */
export type Stored = Scalar | Stored[] | { [key: string]: Stored };

export type Tagged = { $type: string; name?: string; value?: Stored };

/** What a props type admits, where `types`, `values` and `group` cannot say it: the union of these. */
export interface Shape {
  text?: string;
  types?: string[];
  values?: Stored[];
  patterns?: string[];
  lists?: Shape[];
  tuples?: { items: Shape[]; min: number; rest?: Shape }[];
  objects?: string[];
  loose?: Shape | true;
  ref?: string;
}

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function isPattern(source: string): boolean {
  try {
    return !!new RegExp(source);
  } catch {
    return false;
  }
}

// Each message follows "must be".
const listOf = <T extends v.GenericSchema>(item: T) => v.array(item, 'an array');
const recordOf = <T extends v.GenericSchema>(item: T) =>
  v.pipe(v.custom<object>(isObject, 'an object'), v.record(v.string(), item));
const fields = <Needed extends v.ObjectEntries, Others extends v.ObjectEntries>(needed: Needed, others: Others) =>
  v.object({ ...needed, ...v.partial(v.object(others)).entries }, ({ expected }) =>
    expected === 'Object' ? 'an object' : 'there',
  );

const text = v.string('a string');
const texts = listOf(text);
const flag = v.boolean('true or false');
const count = v.pipe(v.number('a count'), v.integer('a count'), v.minValue(0, 'a count'));
const scalar = v.custom<Scalar>((value) => value === null || typeof value !== 'object', 'a literal');
const stored = v.custom<Stored>(() => true);
const typeName = v.custom<string>((value) => typeof value === 'string' && !!parseType(value), 'a type');
const classType = fields({ class: text }, { extends: texts, iterable: flag });

const shape: v.GenericSchema<Shape> = v.lazy(() => shapeFields);
const shapeFields = fields(
  {},
  {
    text,
    types: listOf(typeName),
    values: listOf(stored),
    patterns: listOf(v.pipe(text, v.check(isPattern, 'a regular expression'))),
    lists: listOf(shape),
    tuples: listOf(fields({ items: listOf(shape), min: count }, { rest: shape })),
    objects: texts,
    loose: v.lazy((value) => (value === true ? v.literal(true) : shape)),
    ref: text,
  },
);

const option = fields(
  { name: text },
  {
    required: flag,
    mustBeGiven: flag,
    default: stored,
    computed: flag,
    definedBy: text,
    overriddenBy: text,
    types: listOf(v.lazy((value) => (isObject(value) ? classType : typeName))),
    values: listOf(stored),
    shape,
    validator: flag,
    normalizers: count,
    merger: flag,
    info: text,
    deprecated: fields({}, { packageName: text, version: text, message: text, conditional: flag }),
    aliasOf: text,
    aliasPath: texts,
    map: fields({}, { true: scalar, false: scalar }),
    group: text,
  },
);

const setFields = {
  ancestors: texts,
  extras: v.picklist(['all', 'filtered'], '"all" or "filtered"'),
  restProps: flag,
  ignoresUndeclared: flag,
  removed: texts,
  rules: count,
  index: shape,
  foreign: text,
  variants: texts,
};
const optionSet = fields({ options: listOf(option) }, setFields);
const group = fields(optionSet.entries, {
  name: text,
  prototype: v.union([v.picklist(['list', 'record']), v.literal(true)], '"list", "record" or true'),
  readsParent: flag,
  opaque: flag,
  fromType: flag,
});
const component = fields(optionSet.entries, {
  groups: recordOf(group),
  shapes: recordOf(shape),
  checkDigests: recordOf(text),
  defaultParameters: recordOf(text),
});

export const manifestSchema = fields({ formatVersion: count, components: recordOf(component) }, {});

export type Option = v.InferOutput<typeof option>;
export type Deprecation = NonNullable<Option['deprecated']>;
/** An expression such as `"string[]"`, or a class with the names of its base classes. */
export type StoredType = NonNullable<Option['types']>[number];
/** What a component and a group both have. */
export type OptionSet = v.InferOutput<typeof optionSet>;
export type Group = v.InferOutput<typeof group>;
export type Component = v.InferOutput<typeof component>;
export type Manifest = v.InferOutput<typeof manifestSchema>;
