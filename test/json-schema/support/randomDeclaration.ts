// Random declarations as plain data, the resolvers that they describe, and inputs that those often take.
import fc from 'fast-check';
import { computed, OptionsResolver } from 'react-options-resolver/core';

const optionNames = ['a', 'b', 'c'];
const aliasNames = ['x', 'y', 'c'];
const allNames = [...optionNames, 'x', 'y', 'gone', 'extra'];

const scalars = [null, true, false, 0, 1, 1.5, '', 's', 't'];
const typeNames = 'string int number bool null scalar array object function iterable node element elementType any';
const listTypes = ['string[]', '(int|null)[]', 'node[]', 'object[]', 'function[]', 'int[][]', 'string|int[]', 'any[]'];

/** A record in which each key is present about once in `rarity` times. */
const sparse = (fields) =>
  fc
    .record(
      Object.fromEntries(
        Object.entries(fields).map(([key, [value, rarity]]) => [
          key,
          fc.oneof({ weight: rarity - 1, arbitrary: fc.constant(undefined) }, { weight: 1, arbitrary: value }),
        ]),
      ),
    )
    .map((record) => Object.fromEntries(Object.entries(record).filter(([, value]) => value !== undefined)));

const scalar = fc.constantFrom(...scalars);
const yes = fc.constant(true);
const type = fc.constantFrom(...typeNames.split(' '), ...listTypes, Date, Object, Array);
const objectOf = (value) => sparse(Object.fromEntries(allNames.map((name) => [name, [value, 5]])));
const flat = fc.oneof({ weight: 4, arbitrary: scalar }, fc.array(scalar, { maxLength: 2 }), objectOf(scalar));
export const json = fc.oneof({ weight: 4, arbitrary: flat }, fc.array(flat, { maxLength: 2 }), objectOf(flat));

const GROUPS = 3;

function level(hasCallbacks) {
  const callback = [hasCallbacks ? yes : fc.constant(undefined), 5];
  const option = sparse({
    required: [yes, 5],
    default: [json, 5],
    types: [fc.array(type, { minLength: 1, maxLength: 3 }), 2],
    values: [fc.subarray(scalars), 5],
    group: [fc.nat(GROUPS - 1), 3],
    computed: callback,
    predicate: callback,
  });
  const alias = fc.record({ name: fc.constantFrom(...aliasNames), of: fc.constantFrom(...optionNames) });
  return sparse({
    options: [sparse(Object.fromEntries(optionNames.map((name) => [name, [option, name === 'a' ? 1 : 2]]))), 1],
    aliases: [fc.array(alias, { maxLength: 3 }), 2],
    prototype: [fc.constantFrom('list', 'list', 'record', true), 2],
    extras: [yes, 3],
    ignoreUndefined: [yes, 6],
    removed: [fc.subarray(['gone', 'b', 'x']), 4],
    closures: [yes, 8],
    readsParent: callback,
    filter: callback,
    map: callback,
    rule: callback,
  });
}

/** The root, and then groups that any level may hold, so that they are shared and recur. */
export const declaration = (hasCallbacks = false) =>
  fc.array(level(hasCallbacks), { minLength: GROUPS + 1, maxLength: GROUPS + 1 });

function declare(resolver, level, groups) {
  resolver.remove(level.removed ?? []);
  for (const [name, option] of Object.entries(level.options)) {
    resolver.setDefined(name);
    const group = groups[option.group];
    if (group) resolver.setOptions(name, level.closures ? (nested, parent) => group(nested, parent) : group);
    if (option.required) resolver.setRequired(name);
    if ('default' in option) resolver.setDefault(name, option.default);
    if (option.computed) resolver.setDefault(name, computed(Number.bind(null, 1)));
    if (option.types) resolver.setAllowedTypes(name, option.types);
    if (option.values) resolver.setAllowedValues(name, option.values);
    if (option.predicate) resolver.addAllowedValues(name, (value) => !!value);
  }
  for (const { name, of } of level.aliases ?? []) {
    if (of in level.options && !(name in level.options))
      resolver.setAlias(name, of, level.map && ((old) => old ?? 's'));
  }
  if (level.extras) resolver.allowExtraOptions(level.filter && ((name) => name === 'extra'));
  if (level.ignoreUndefined) resolver.setIgnoreUndefined();
  if (level.rule) resolver.addRule((_, given) => (given.a === 0 ? 'No zero.' : undefined));
  return resolver;
}

export function build([root, ...levels]) {
  const groups = levels.map((level) => (nested, parent) => {
    if (level.readsParent && parent.probe)
      return nested.setPrototype(level.prototype ? false : 'list').allowExtraOptions();
    return declare(nested.setPrototype(level.prototype ?? false), level, groups).setDefined('probe');
  });
  return declare(new OptionsResolver('Box'), root, groups).setDefined('probe');
}

/** Whether `validate` takes an input. It throws where an absent group holds itself without end. */
export function takes(resolver, input) {
  try {
    return resolver.validate(input).ok;
  } catch (error) {
    if (/without end/.test(error.message)) return false;
    throw error;
  }
}

/** An input that follows the declaration most of the time. `anyValues` are what it gives where it has no better. */
export function inputFor([root, ...levels], random, anyValues) {
  const pick = (items) => items[Math.floor(random() * items.length)];
  const some = (make) => Array.from({ length: pick([0, 1, 1, 2]) }, make);

  function valueFor(option, depth) {
    const level = levels[option?.group];
    if (!option || random() < 0.1 || depth > 3) return pick(anyValues);
    if (!level) return pick(option.values?.length ? option.values : anyValues);
    const entry = () => objectFor(level, depth + 1);
    const kind = level.prototype === true ? pick(['list', 'record']) : level.prototype;
    return kind === 'list' ? some(entry) : kind ? Object.fromEntries(some((_, at) => [`k${at}`, entry()])) : entry();
  }

  function objectFor(level, depth) {
    const entries = [...allNames, 'probe'].flatMap((name) => {
      const option = level.options[name] ?? level.options[level.aliases?.findLast((one) => one.name === name)?.of];
      const chance = option ? 0.5 : level.extras || level.ignoreUndefined ? 0.2 : 0.03;
      return random() < chance ? [[name, valueFor(option, depth)]] : [];
    });
    return Object.fromEntries(entries);
  }

  return objectFor(root, 0);
}

export const jsonValues = [...scalars, [], {}, ['s'], [1, null], [[1]], [{}], [['s', [true]]], [[{}]], { a: 1 }];

/** Numbers in [0, 1), from a seed. */
export function randomFrom(seed) {
  let state = (seed % 2_147_483_646) + 1;
  return () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
}
