// Compares what two options admit, where a props type says more of one than types, values and a group can.
import { isDeepStrictEqual } from 'node:util';
import type { Component, Option, OptionSet, Shape, Stored, StoredType } from '../manifest/format.js';
import { shapeOfTypes } from '../manifest/parseType.js';
import { groupOf, isCheck, optionOf, takesList, takesRecord, targetOf } from '../manifest/queries.js';
import { isWithin, setOf, setOfTypes, setOfValue } from './typeSets.js';

type Tuple = NonNullable<Shape['tuples']>[number];

/** A shape that may also hold classes, and objects that are no group. */
type Admitted = Omit<Shape, 'types' | 'objects'> & { types?: StoredType[]; objects?: (string | OptionSet)[] };

/** The same, with references followed and all arrays among `lists`. */
interface Union {
  isAny: boolean;
  types: StoredType[];
  values: Stored[];
  patterns: string[];
  lists: Shape[];
  tuples: Tuple[];
  objects: OptionSet[];
}

const ANYTHING: Shape = { loose: true };

function admittedBy(component: Component, option: Option): Admitted {
  const { shape, types, values, group: key } = option;
  const group = groupOf(component, option);
  if (shape && !group) return shape;
  if (values && !values.some(isCheck)) return { values };
  if (!group) return types ? { types } : ANYTHING;
  const entry = { objects: group.variants ?? [key!] };
  return {
    types,
    ...shape,
    lists: takesList(group) ? [entry] : [],
    objects: takesRecord(group) ? [{ options: [], index: entry }] : group.prototype ? [] : entry.objects,
  };
}

/** A loose part counts, as React takes it. */
function unionOf(component: Component, given: Admitted): Union {
  const shape: Admitted = given.ref === undefined ? given : component.shapes![given.ref]!;
  const parts = [shape, ...(typeof shape.loose === 'object' ? [shape.loose] : [])];
  const declared = parts.flatMap(({ types = [] }) => types);
  const { types: names, lists } = shapeOfTypes(declared.filter((type) => typeof type === 'string'));
  if (names.includes('array') || names.includes('iterable')) lists.push(ANYTHING);
  if (names.includes('node')) lists.push({ types: ['node'] });
  return {
    isAny: shape.loose === true || names.includes('any'),
    types: [...names, ...declared.filter((type) => typeof type !== 'string')],
    values: parts.flatMap(({ values = [] }) => values),
    patterns: parts.flatMap(({ patterns = [] }) => patterns),
    lists: [...lists, ...parts.flatMap((part) => part.lists ?? [])],
    tuples: parts.flatMap(({ tuples = [] }) => tuples),
    objects: parts
      .flatMap(({ objects = [] }) => objects)
      .map((object) => (typeof object === 'string' ? component.groups![object]! : object)),
  };
}

/** Tells whether what a part of the first component admits is all admitted by a part of the second. */
export class Containment {
  /** A pair that is being compared counts as contained, so that recursive types end. */
  readonly #results = new Map<string, boolean>();

  constructor(
    private readonly first: Component,
    private readonly second: Component,
  ) {}

  ofOptions(inner: Option, outer: Option): boolean {
    return this.ofShapes(admittedBy(this.first, inner), admittedBy(this.second, outer));
  }

  ofShapes(inner: Admitted, outer: Admitted): boolean {
    const key = JSON.stringify([inner, outer]);
    if (this.#results.has(key)) return this.#results.get(key)!;
    const start = this.#results.size;
    this.#results.set(key, true);
    if (this.#ofUnions(unionOf(this.first, inner), unionOf(this.second, outer))) return true;
    // What was found contained since may rest on this pair.
    for (const [later, result] of [...this.#results].slice(start)) if (result) this.#results.delete(later);
    this.#results.set(key, false);
    return false;
  }

  #ofUnions(inner: Union, outer: Union): boolean {
    if (outer.isAny || inner.isAny) return outer.isAny;
    const types = setOfTypes(outer.types);
    types.kinds.push(...outer.values.filter((value) => value === null || typeof value === 'boolean').map(String));
    const hasValue = (value: Stored): boolean =>
      isWithin(setOfValue(value), types) ||
      outer.values.some((one) => isDeepStrictEqual(one, value)) ||
      (typeof value === 'string' && outer.patterns.some((pattern) => new RegExp(pattern).test(value)));
    const hasList = (...items: Shape[]): boolean =>
      outer.lists.some((list) => items.every((item) => this.ofShapes(item, list)));
    const hasTuple = (tuple: Tuple): boolean =>
      hasList(...tuple.items, tuple.rest ?? {}) || outer.tuples.some((other) => this.#ofTuples(tuple, other));
    const hasObject = (object: OptionSet): boolean =>
      isWithin(setOf(['plain']), types) || outer.objects.some((other) => this.#ofObjects(object, other));
    return (
      isWithin({ ...setOfTypes(inner.types), lists: [] }, types) &&
      inner.values.every(hasValue) &&
      inner.patterns.every((pattern) => types.kinds.includes('string') || outer.patterns.includes(pattern)) &&
      inner.lists.every((items) => hasTuple({ items: [], min: 0, rest: items })) &&
      inner.tuples.every(hasTuple) &&
      inner.objects.every(hasObject)
    );
  }

  #ofTuples(inner: Tuple, outer: Tuple): boolean {
    const itemAt = ({ items, rest = {} }: Tuple, index: number): Shape => items[index] ?? rest;
    const indexes = [...Array(Math.max(inner.items.length, outer.items.length) + 1).keys()];
    return (
      outer.min <= inner.min && indexes.every((index) => this.ofShapes(itemAt(inner, index), itemAt(outer, index)))
    );
  }

  #ofObjects(inner: OptionSet, outer: OptionSet): boolean {
    const othersOf = ({ index = {}, extras }: OptionSet): Shape => (extras ? ANYTHING : index);
    const at = (component: Component, owner: OptionSet, name: string): Admitted => {
      const option = optionOf(owner, name);
      return option ? admittedBy(component, targetOf(owner, option)) : othersOf(owner);
    };
    return (
      outer.options.every(({ name, mustBeGiven }) => !mustBeGiven || optionOf(inner, name)?.mustBeGiven) &&
      this.ofShapes(othersOf(inner), othersOf(outer)) &&
      [...inner.options, ...outer.options].every(({ name }) =>
        this.ofShapes(at(this.first, inner, name), at(this.second, outer, name)),
      )
    );
  }
}
