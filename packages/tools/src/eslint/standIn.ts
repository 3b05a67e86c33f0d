// The library words the messages: it checks each prop with a resolver that is made again from the manifest.
import type { Component, Option, OptionSet, Shape, Stored, StoredType } from '../manifest/format.js';
import { shapeOfTypes } from '../manifest/parseType.js';
import { groupOf, isCheck, isTagged } from '../manifest/queries.js';
import type { Library, Resolver } from './library.js';

const classNamed = (name: string): new () => object => Object.defineProperty(class {}, 'name', { value: name });

/** No literal is an instance of any other class. */
function reviveType(type: StoredType): unknown {
  if (typeof type === 'string') return type;
  return type.class === 'Object' ? Object : type.class === 'Array' ? Array : classNamed(type.class);
}

const reviveFields = (fields: object): object =>
  Object.fromEntries(Object.entries(fields).map(([key, value]) => [key, reviveValue(value)]));

/** A scalar as it was. Anything else only has to print as it did, since no literal can be the same object. */
function reviveValue(stored: Stored): unknown {
  if (Array.isArray(stored)) return stored.map(reviveValue);
  if (!isTagged(stored)) return typeof stored === 'object' && stored !== null ? reviveFields(stored) : stored;
  const { $type, name = '', value } = stored;
  if ($type === 'number') return Number(value);
  if ($type === 'bigint' && /^-?\d+$/.test(String(value))) return BigInt(String(value));
  if ($type === 'symbol') return Symbol(name);
  if ($type === 'object') return reviveFields(Object(value));
  if ($type === 'element' || $type === 'component') return { $$typeof: Symbol(), props: $type === 'element' };
  return $type === 'undefined' ? undefined : new (classNamed(name))();
}

/** Makes a function that gives a shape as the build plugin wrote it. Its getters let a type hold itself. */
function createShapeReviver({ groups, shapes }: Component): (shape: Shape) => object {
  const known = new Map<object, object>();
  const once = (key: object, make: () => object): object => known.get(key) ?? known.set(key, make()).get(key)!;

  const reviveObject = (owner: OptionSet): object =>
    once(owner, () => ({
      props: Object.fromEntries(
        owner.options.map((option) => [option.name, { shape: revive(shapeOf(option)), required: option.mustBeGiven }]),
      ),
      index: owner.index && revive(owner.index),
    }));

  function shapeOf({ shape, types, values, group }: Option): Shape {
    if (shape ?? group === undefined) return shape ?? { ...(types && shapeOfTypes(types as string[])), values };
    const isList = groups![group!]!.prototype === 'list';
    const entry = groups![group!]!.prototype === 'record' ? { loose: true as const } : { objects: [group!] };
    return { types: types as string[], ...(isList ? { lists: [entry] } : entry) };
  }

  function revive(given: Shape): object {
    const shape = given.ref === undefined ? given : shapes![given.ref]!;
    const { types, values, patterns, lists, tuples, objects, loose } = shape;
    return once(shape, () => ({
      types,
      patterns,
      values: values?.map(reviveValue),
      loose: typeof loose === 'object' ? revive(loose) : loose,
      get lists() {
        return lists?.map(revive);
      },
      get tuples() {
        return tuples?.map(({ items, min, rest }) => ({ items: items.map(revive), min, rest: rest && revive(rest) }));
      },
      get objects() {
        return objects?.map((key) => reviveObject(groups![key]!));
      },
    }));
  }

  return revive;
}

function declare(resolver: Resolver, option: Option, component: Component): void {
  const { name, types, values, info, deprecated } = option;
  const group = groupOf(component, option);
  resolver.setDefined(name);
  if (info) resolver.setInfo(name, info);
  // A deprecated name is not suggested.
  if (deprecated) resolver.setDeprecated(name, 'any', 'any');
  if (group?.readsParent || group?.opaque) return;

  if (types) resolver.setAllowedTypes(name, types.map(reviveType));
  if (values && !values.some(isCheck)) resolver.setAllowedValues(name, values.map(reviveValue));
  // Only its shape: the members are checked where they are written.
  if (group) resolver.setOptions(name, (nested) => nested.setPrototype(group.prototype ?? false).allowExtraOptions());
}

const standIns = new WeakMap<OptionSet, Resolver>();

/** A resolver with these options' names, types and listed values. */
export function standInFor(owner: OptionSet, component: Component, library: Library): Resolver {
  if (standIns.has(owner)) return standIns.get(owner)!;
  const { options, extras, removed = [], index, foreign } = owner;
  const resolver = new library.OptionsResolver();
  const typed = options.filter(({ shape }) => shape);
  if (typed.length > 0 || (index ?? foreign)) {
    const revive = createShapeReviver(component);
    const props = Object.fromEntries(typed.map(({ name, shape }) => [name, { shape: revive(shape!) }]));
    library.setPropsType(resolver, {
      objects: [{ props, index: index && revive(index), foreign: foreign?.split(' ') }],
    });
  }
  for (const option of options) declare(resolver, option, component);
  // What a filter lets pass is not known, and the library suspects no typo there.
  if (extras) resolver.allowExtraOptions(extras === 'filtered' ? () => true : undefined);
  standIns.set(owner, resolver.remove(removed));
  return resolver;
}
