// Work is counted here, never timed.
import { computed, OptionDefinitionError } from 'react-options-resolver/core';
import { describe, expect, it, vi } from 'vitest';
import { box, issuesOf } from './support/resolving.js';

const range = (length, each) => Array.from({ length }, (_, index) => each(index));
const counting = (object, count) => new Proxy(object, { get: (_, key) => (count(), object[key]) });

describe('an input that shares its objects', () => {
  function menu(count = () => {}) {
    const item = (group) => group.setOptions('items', (entry) => item(entry.setPrototype('list'))).addRule(count);
    return item(box());
  }
  const doubled = (levels) => range(levels, () => 0).reduce((inner) => ({ items: [inner, inner] }), {});
  const chain = (levels, end) => range(levels, () => 0).reduce((inner) => ({ items: [inner] }), end);

  it('is refused where sharing multiplies it, after bounded work', () => {
    let resolved = 0;
    const { issues } = menu(() => void resolved++).validate(doubled(40));
    expect(new Set(issues.map(({ code }) => code))).toEqual(new Set(['too_deep']));
    expect(issues[0].message).toMatch(/makes the input over 1000000 objects large\.$/);
    expect(resolved).toBeLessThanOrEqual(1_000_001);
  });

  it('passes where it is only wide', () => {
    const shared = { items: range(50, () => ({})) };
    expect(issuesOf(menu(), { items: Array(30_000).fill({}) })).toEqual([]);
    expect(issuesOf(menu(), { items: Array(1000).fill(shared) })).toEqual([]);
    expect(issuesOf(menu(), doubled(12))).toEqual([]);
  });

  it('does not have a shallow entry refused because it also ends a branch that is too deep', () => {
    const end = chain(3, {});
    const paths = menu()
      .validate({ items: [chain(98, end), end] })
      .issues.map(({ path }) => path[1]);
    expect(paths).toEqual([0]);
  });

  it.each(['node', `int${'[]'.repeat(40)}`])('is walked once as %s', (type) => {
    const count = vi.fn();
    const value = range(39, () => 0).reduce((inner) => counting([inner, inner], count), [1]);
    expect(issuesOf(box().setDefined('value').setAllowedTypes('value', type), { value })).toEqual([]);
    expect(count.mock.calls.length).toBeLessThan(1000);
  });
});

it('"Did you mean" compares a bounded number of values, and at least those of one issue', () => {
  const values = range(60_000, (index) => `icon-${index}`);
  const resolver = box().setOptions('rows', (row) =>
    row.setPrototype('list').setDefined('a').setAllowedValues('a', values),
  );
  const { issues } = resolver.validate({ rows: range(100, () => ({ a: 'icno-1' })) });
  expect(issues).toHaveLength(100);
  expect(issues.filter(({ message }) => message.includes('Did you mean "icon-1"?'))).toHaveLength(1);
});

it('a thousand aliases copy the input once, and give a hundred warnings', () => {
  const resolver = box();
  const names = range(1000, String);
  for (const name of names)
    resolver.setDefined(`new${name}`).setAlias(name, `new${name}`).setDeprecated(name, 'ui', '2');
  const count = vi.fn();
  const { value, issues } = resolver.validate(counting(Object.fromEntries(names.map((name) => [name, 1])), count));
  expect([Object.keys(value).length, issues.length]).toEqual([1000, 100]);
  expect(count.mock.calls.length).toBeLessThan(5000);
});

describe('a chain of computed defaults', () => {
  function chain(length, order = (list) => list) {
    const links = range(length, (index) => [`a${index}`, computed((options) => options[`a${index + 1}`] + 1)]);
    return box().setDefaults(Object.fromEntries(order([...links, [`a${length}`, 0]])));
  }

  it('may wait for 300 later ones', () => {
    expect(chain(300).resolve().a0).toBe(300);
  });

  it('is refused beyond that, and told how to go on', () => {
    expect(() => chain(301).resolve()).toThrow(OptionDefinitionError);
    expect(() => chain(5000).resolve()).toThrow('Declare each option before those that read it.');
    expect(chain(5000, (list) => list.toReversed()).resolve().a0).toBe(5000);
  });
});
