// Random declarations, as plain data that fast-check can print and shrink, and the resolvers that they describe.
import fc from 'fast-check';
import * as core from 'react-options-resolver/core';
import { digest } from './data.js';
import { input, leaf, listOf, recordOf, sparse, style } from './randomInput.js';

// A callback reads only names that come before its own, so there is never a cycle.
const names = ['a', 'b', 'className', 'style', 'c', 'group', 'list', 'record', 'last'];

const yes = fc.constant(true);
const pick = fc.nat(11);

/** Reads one option, and by its value one of two more. */
const formula = fc.record({
  reads: fc.tuple(pick, pick, pick),
  gives: fc.constantFrom('text', 'array', 'same', 'bit', 'maybe'),
  readsParent: fc.constantFrom(false, false, true),
});

const plainOption = (value) =>
  sparse({
    default: [value, 3],
    computed: [formula, 2],
    normalizer: [formula, 3],
    required: [yes, 12],
    types: [fc.constantFrom('scalar', 'int|string|null'), 8],
    values: [yes, 12],
    deprecated: [fc.constantFrom('always', 'if truthy'), 10],
    merger: [yes, 5],
  });

const groupOption = (level, value) =>
  fc
    .tuple(
      fc.record({ level, by: fc.constantFrom('callback', 'resolver') }),
      sparse({
        fromParent: [formula, 2],
        default: [value, 5],
        normalizer: [formula, 8],
        nullable: [yes, 4],
        required: [yes, 10],
      }),
    )
    .map(([group, rest]) => ({ ...group, ...rest }));

function level(depth) {
  const inner = depth > 0 && level(depth - 1);
  const value = input(0);
  return fc.record({
    options: sparse({
      a: [plainOption(leaf), 1],
      b: [plainOption(leaf), 1],
      className: [sparse({ default: [fc.constant('own'), 3], normalizer: [formula, 5], merger: [yes, 6] }), 2],
      style: [sparse({ default: [style, 3], normalizer: [formula, 5] }), 2],
      c: [plainOption(leaf), 2],
      ...(inner && {
        group: [groupOption(inner, value), depth],
        list: [groupOption(inner, listOf(value)), 2],
        record: [groupOption(inner, recordOf(value)), 2],
      }),
      last: [plainOption(leaf), 2],
    }),
    traits: sparse({
      alias: [fc.record({ to: fc.constantFrom('a', 'b'), mapped: fc.boolean(), deprecated: fc.boolean() }), 2],
      groupAlias: [yes, 3],
      extras: [fc.constantFrom('all', 'filtered'), 3],
      ignoreUndefined: [yes, 3],
      removed: [yes, 3],
      rule: [formula, 5],
      recursive: [yes, 3],
    }),
  });
}

/** A resolver named `Box`. With `extension` it extends one named `Base`. */
export const declaration = fc.record({
  root: level(2),
  extension: fc.option(sparse({ remove: [fc.constantFrom('b', 'c', 'list'), 2], default: [leaf, 2] }), { freq: 2 }),
});

export function evaluate({ reads, gives, readsParent }, own, outer, ...rest) {
  const { options, readable } = readsParent && outer ? outer : own;
  const read = (at) => (readable.length > 0 ? options[readable[reads[at] % readable.length]] : undefined);
  const value = read(0) ? read(1) : read(2);
  const text = digest([value, ...rest]);
  return { text, array: [value, ...rest], same: value, bit: text.length % 2, maybe: value ? text : undefined }[gives];
}

/** The names that the callbacks of the option `name` may read; all of them for a rule. */
export function readableBy({ options, traits }, name?) {
  const before = names.slice(0, name ? names.indexOf(name) : undefined).filter((other) => other in options);
  return traits.extras ? [...before, 'extra'] : before;
}

export const mapOld = (value) => (value === 0 ? undefined : `mapped ${digest(value)}`);
export const merge = (lower, higher) => `${digest(lower)}+${digest(higher)}`;

function declareOption(resolver, level, name, outer, settings) {
  const option = level.options[name];
  const readable = [...readableBy(level, name), ...(outer === undefined ? settings.alsoReadable : [])];
  const run = (formula, options, ...rest) => evaluate(formula, { options, readable }, outer, ...rest);
  const { OptionsResolver, computed } = settings.library;

  resolver.setDefined(name);
  if (option.level) {
    if (option.by === 'resolver') {
      resolver.setOptions(name, declare(new OptionsResolver(), option.level, null, settings));
    } else {
      resolver.setOptions(name, (nested, parent) => {
        declare(nested, option.level, { options: parent, readable }, settings);
        if (option.fromParent) nested.setDefault('inherited', run(option.fromParent, parent));
      });
    }
    if (name !== 'group') resolver.setOptions(name, (nested) => nested.setPrototype(name));
    if (option.nullable) resolver.setAllowedTypes(name, ['object', 'array', 'null']);
  }
  if ('default' in option) resolver.setDefault(name, option.default);
  if (option.computed) {
    resolver.setDefault(
      name,
      computed((options, previous) => run(option.computed, options, previous())),
    );
  }
  if (option.normalizer) resolver.setNormalizer(name, (options, value) => run(option.normalizer, options, value));
  if (option.merger) resolver.setMerger(name, merge);
  if (settings.lenient) return;
  if (option.required) resolver.setRequired(name);
  if (option.types) resolver.setAllowedTypes(name, option.types);
  if (option.values) resolver.setAllowedValues(name, [0, 1, 'x', (value) => typeof value === 'object']);
  if (option.deprecated) {
    const message = option.deprecated === 'always' ? 'Gone soon.' : (_, value) => (value ? 'Gone soon.' : '');
    resolver.setDeprecated(name, 'acme-ui', '2.0', message);
  }
}

function declare(resolver, level, outer, settings) {
  for (const name of settings.reorder(Object.keys(level.options))) {
    declareOption(resolver, level, name, outer, settings);
  }
  const { alias, groupAlias, extras, ignoreUndefined, removed, rule, recursive } = level.traits;
  // An innermost level has no groups, so this cannot go on without input.
  if (recursive && !['group', 'list', 'record'].some((name) => name in level.options)) {
    resolver.setOptions('list', (entry) => declare(entry.setPrototype('list'), level, outer ?? null, settings));
  }
  if (alias) resolver.setAlias('old', alias.to, alias.mapped ? mapOld : undefined);
  if (alias?.deprecated) resolver.setDeprecated('old', 'acme-ui', '2.0');
  if (groupAlias && level.options.group) resolver.setAlias('oldGroup', 'group');
  if (extras) resolver.allowExtraOptions(extras === 'filtered' ? (name) => name === 'extra' : undefined);
  if (ignoreUndefined || settings.lenient) resolver.setIgnoreUndefined();
  if (removed) resolver.setDefault('gone', 'never seen').remove('gone');
  if (rule && !settings.lenient) {
    const readable = readableBy(level);
    resolver.addRule((options, given) =>
      given.a && evaluate(rule, { options, readable }, outer) ? 'Not these together.' : undefined,
    );
  }
  return resolver;
}

/**
 * `lenient` leaves out most checks, so that random input often resolves. `reorder` changes the order of declaration.
 * `alsoReadable` lists undeclared names that top-level callbacks may read.
 */
export function build({ root, extension }, overrides = {}) {
  const settings = { library: core, lenient: false, reorder: (names) => names, alsoReadable: [], ...overrides };
  const base = declare(new settings.library.OptionsResolver(extension ? 'Base' : 'Box'), root, undefined, settings);
  if (!extension) return base;
  const resolver = base.extend('Box');
  if (extension.remove in root.options) resolver.remove(extension.remove);
  if (extension.default !== undefined) resolver.setDefault('a', extension.default);
  return resolver;
}
