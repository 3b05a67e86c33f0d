// One call leaves nothing behind that changes another, or that grows.
import { inspect } from 'node:util';
import { AccessError, computed, NoSuchOptionError } from 'react-options-resolver/core';
import { describe, expect, it, vi } from 'vitest';
import { countAlive, heapInUse } from './support/heap.js';
import { box, issuesOf } from './support/resolving.js';

const sortable = () =>
  box()
    .setRequired('columns')
    .setOptions('sort', (sort, parent) => sort.setDefined('by').setAllowedValues('by', parent.columns));

describe('what is edited in place between two calls', () => {
  it('counts, if a group read it from its parent', () => {
    const resolver = sortable();
    const columns = ['a'];
    expect(issuesOf(resolver, { columns, sort: { by: 'a' } })).toEqual([]);
    columns[0] = 'b';
    expect(issuesOf(resolver, { columns, sort: { by: 'a' } })).toEqual(['invalid_value sort.by']);
    expect(issuesOf(resolver, { columns, sort: { by: 'b' } })).toEqual([]);
  });

  it('counts, if it is a default', () => {
    const tags = ['a'];
    const resolver = box().setDefault('tags', tags).setAllowedTypes('tags', 'string[]');
    expect(issuesOf(resolver, {})).toEqual([]);
    tags.push(1);
    expect(issuesOf(resolver, {})).toEqual(['invalid_type tags']);
  });
});

it('a group that reads an object of the root is declared once for all entries of a call', () => {
  const cell = vi.fn((group, root) => group.setDefault('count', root.columns.length));
  const resolver = box()
    .setRequired('columns')
    .setOptions('rows', (row, root) => row.setPrototype('list').setOptions('cell', (group) => cell(group, root)));
  expect(resolver.resolve({ columns: [1], rows: [{}, {}, {}] }).rows[2]).toEqual({ cell: { count: 1 } });
  expect(cell).toHaveBeenCalledOnce();
});

describe('the heap', () => {
  it('stays flat over 100,000 random inputs to a recursive resolver', { timeout: 300_000 }, () => {
    const entry = (group) => filter(group.setPrototype('list'));
    const filter = (group) => group.setOptions('and', entry).setOptions('or', entry);
    const resolver = filter(box());
    let seed = 1;
    const random = () => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647;
    const path = (levels) => (levels ? { [random() < 0.5 ? 'and' : 'or']: [path(levels - 1)] } : {});
    const validateMany = (count) => {
      let valid = 0;
      for (let done = 0; done < count; done++) valid += resolver.validate(path(done % 10 ? 3 : 20)).ok;
      expect(valid).toBe(count);
      return heapInUse();
    };
    const early = validateMany(10_000);
    expect(validateMany(100_000) - early).toBeLessThan(1_000_000);
  });

  it("keeps none of the last caller's objects", async () => {
    const resolver = sortable();
    const references = [0, 1].map(() => {
      const columns = [{}];
      resolver.resolve({ columns, sort: { by: columns[0] } });
      return new WeakRef(columns[0]);
    });
    expect(await countAlive(references)).toBe(0);
    expect(resolver.isNested('sort')).toBe(true);
  });
});

describe('a read after the callback has returned', () => {
  const late = (name) => computed((options) => () => options[name]);

  it('gives the value of its own resolution, whatever became of the resolver', () => {
    const resolver = box().setDefaults({ a: 'a', b: 'b', c: 'c', read: late('c') });
    const first = resolver.resolve().read;
    const second = resolver.remove('a').resolve({ c: 'other' }).read;
    expect([first(), second()]).toEqual(['c', 'other']);
  });

  it('still refuses an undeclared name, and any name of `parent`', () => {
    expect(box().setDefault('read', late('nope')).resolve().read).toThrow(NoSuchOptionError);
    const resolver = box()
      .allowExtraOptions()
      .setOptions('pad', (pad, parent) => pad.setDefault('read', () => parent.extra));
    expect(resolver.resolve({ extra: 1 }).pad.read).toThrow(AccessError);
  });
});

describe('a callback that wraps what it catches', () => {
  const wrapping =
    (read) =>
    (...args) => {
      try {
        return read(...args);
      } catch (cause) {
        throw new RangeError('Wrapped', { cause });
      }
    };
  const readA = wrapping((options) => options.a);

  it.each([
    ['a computed default', (resolver) => resolver.setDefault('b', computed(readA))],
    ['a normalizer', (resolver) => resolver.setDefault('b', 1).setNormalizer('b', readA)],
    ['a rule', (resolver) => resolver.addRule(readA)],
    ['a rule that reads `given`', (resolver) => resolver.addRule(wrapping((_, given) => given.a))],
    [
      'a group',
      (resolver) =>
        resolver.setOptions(
          'b',
          wrapping((_, parent) => void parent.a),
        ),
    ],
    [
      'a predicate',
      (resolver) =>
        resolver.setOptions('b', (b, parent) => b.setDefault('x', 1).setAllowedValues('x', () => readA(parent))),
    ],
  ])('leaves validate its issues: %s', (_, declare) => {
    const resolver = declare(box().setDefined('a').setAllowedTypes('a', 'int'));
    expect(issuesOf(resolver, { a: 'x' })).toEqual(['invalid_type a']);
  });
});

describe("a callback's options", () => {
  it('can be serialized and printed', () => {
    const show = computed((options) => `${JSON.stringify(options)} ${inspect(options)}`);
    expect(box().setDefaults({ a: 1, show }).resolve().show).toBe('{} {}');
  });

  it('can be matched and printed by a test runner, as `parent` can', () => {
    const [normalizer, group] = [vi.fn(), vi.fn()];
    box().setDefault('a', 1).setNormalizer('a', normalizer).setOptions('pad', group).resolve();
    expect(normalizer).toHaveBeenCalledWith(expect.anything(), 1);
    expect(group).toHaveBeenCalledWith(expect.anything(), expect.anything());
    expect(() => expect(normalizer).toHaveBeenCalledWith(expect.anything(), 2)).toThrow('to be called with');
  });

  it("give an option or an extra that has a probe's name", () => {
    const read = computed((options) => [options.toJSON, options.nodeType]);
    const resolver = box().setDefaults({ toJSON: 1, read }).allowExtraOptions();
    expect(resolver.resolve({ nodeType: 2 }).read).toEqual([1, 2]);
  });
});

it('a group made of two resolvers ignores undeclared names if either does', () => {
  const [ignoring, other] = [box().setDefault('a', 1).setIgnoreUndefined(), box().setDefault('b', 2)];
  for (const [first, second] of [
    [ignoring, other],
    [other, ignoring],
  ]) {
    const resolver = box().setOptions('pad', first).setOptions('pad', second);
    expect(resolver.resolve({ pad: { nope: 1 } })).toEqual({ pad: { a: 1, b: 2 } });
  }
});
