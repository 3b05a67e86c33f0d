// The run-time side of checks from a props type. The shapes are what the build plugin writes for such types.
import {
  computed,
  OptionsProvider,
  OptionsResolver,
  resolveProps,
  restOf,
  UndefinedOptionsError,
} from 'react-options-resolver';
import { setPropsType } from 'react-options-resolver/compiled/1';
import { render } from '@testing-library/react';
import { memo } from 'react';
import { describe, expect, it } from 'vitest';
import { box, brief, mount, Probe } from './support/rendering.js';

const [string, number] = [{ types: ['string'] }, { types: ['number'] }];
const literals = (...values) => ({ values });
const required = (shape) => ({ shape, required: true });
const member = (props, more?) => ({
  props: Object.fromEntries(Object.entries(props).map(([name, one]) => [name, one.shape ? one : { shape: one }])),
  ...more,
});
const object = (props, more?) => ({ objects: [member(props, more)] });
const typed = (props, more?) => setPropsType(box(), object(props, more));

function inReact(resolver, props, settings?) {
  const issues = [];
  resolveProps(resolver, props, { ...settings, onIssue: (issue) => issues.push(issue) });
  return issues;
}
const both = (resolver, props) =>
  [inReact(resolver, props), resolver.validate(props).issues].map((all) => all.map(brief));

const button = () =>
  typed(
    {
      label: required(string),
      size: { shape: literals('sm', 'md'), info: 'Its height.' },
      small: { shape: { types: ['boolean'] }, deprecated: 'Use `size`.' },
      rowSpans: number,
    },
    { foreign: ['id', 'rowSpan', 'dangerouslySetInnerHTML'] },
  );

describe('a props type', () => {
  it('reports in the words of hand-written checks', () => {
    const written = box()
      .setRequired('label')
      .setAllowedTypes('label', 'string')
      .setDefined('size')
      .setAllowedValues('size', ['sm', 'md'])
      .setInfo('size', 'Its height.');
    for (const props of [{ size: 'mdd' }, { label: 1 }])
      expect(inReact(button(), props)).toEqual(inReact(written, props));
    expect(inReact(button(), { label: '', small: true })).toMatchObject([
      { severity: 'warning', message: '`small` is deprecated. Use `size`.' },
    ]);
  });

  it('does not miss the props that React keeps for itself', () => {
    const resolver = typed({ key: required(string), ref: required({ types: ['function'] }) });
    expect(inReact(resolver, {})).toEqual([]);
    expect(resolver.validate({}).issues.map(({ path }) => path)).toEqual([['key'], ['ref']]);
  });

  it('changes neither the props nor the rest', () => {
    const props = { label: 'a', small: false, id: 'b' };
    const [withType, without] = [button(), box()].map((one) => one.setDefault('size', 'md').allowRestProps());
    expect(mount(withType, props).result).toEqual(mount(without, props).result);
    expect(restOf(withType, props)).toEqual(props);
  });

  it("takes React's and the DOM's names in JSX alone, and warns of a near miss of its own", () => {
    const props = { label: '', rowSpan: 1, dangerouslySetInnerHTML: {} };
    const refused = ['undeclared rowSpan', 'undeclared dangerouslySetInnerHTML'];
    for (const resolver of [button(), button().allowRestProps()]) expect(both(resolver, props)).toEqual([[], refused]);
    expect(inReact(button().allowRestProps(), { label: '', smal: true }).map(brief)).toEqual(['typo smal']);
  });

  it('yields to a hand-written check, and hands a predicate only values of the type', () => {
    expect(both(button().setAllowedValues('size', 'xl'), { label: '', size: 'xl' })).toEqual([[], []]);
    const widened = button().addAllowedValues('size', 'xl');
    expect(['sm', 'xl', 'no'].map((size) => widened.validate({ label: '', size }).ok)).toEqual([true, true, false]);
    const local = button().setAllowedValues('label', (label) => label.startsWith('/'));
    expect(both(local, { label: 1 })).toEqual(Array(2).fill(['invalid_type label']));
    expect(both(local, { label: 'a' })).toEqual(Array(2).fill(['invalid_value label']));
  });

  it("takes what a provider's `allow` adds", () => {
    const issues = [];
    render(
      <OptionsProvider allow={{ Box: { size: ['xl'] } }} onIssue={(issue) => issues.push(issue.message)}>
        {['xl', 'xs'].map((size) => (
          <Probe key={size} resolver={button()} props={{ label: '', size }} />
        ))}
      </OptionsProvider>,
    );
    expect(issues).toEqual([expect.stringContaining('got "xs"')]);
  });

  it('keeps a wrong value from callbacks in `validate`', () => {
    const resolver = button().setDefault(
      'length',
      computed(({ label }) => label.trim().length),
    );
    expect(resolver.resolve({ label: ' a' }).length).toBe(1);
    expect(resolver.validate({ label: 1 }).issues.map(brief)).toEqual(['invalid_type label']);
  });

  it("checks a group's members", () => {
    const table = typed({ columns: { lists: [object({ key: required(string), align: literals('left', 'right') })] } });
    table.setOptions('columns', (column) => column.setPrototype('list').setDefault('align', 'left'));
    expect(table.resolve({ columns: [{ key: 'a' }] })).toEqual({ columns: [{ key: 'a', align: 'left' }] });
    expect(both(table, { columns: [{ align: 'up' }] })).toEqual(
      Array(2).fill(['missing columns.0.key', 'invalid_value columns.0.align']),
    );
  });
});

describe('a setter that names a prop of the type', () => {
  const upper = (resolver) => resolver.setNormalizer('label', (_, label) => label.toUpperCase());

  it('declares it, with the plugin or without', () => {
    for (const resolver of [upper(button()), upper(box())]) {
      const { result } = mount(resolver, { label: 'a' });
      expect([result, restOf(resolver, result)]).toEqual([{ label: 'A' }, {}]);
    }
  });

  it('is refused if the type lacks it, and without the plugin by `resolve`', () => {
    expect(() => button().setNormalizer('lable', String)).toThrow('Did you mean `label`?');
    expect(() => upper(box()).resolve()).toThrow('The names of a props type need the build plugin.');
    expect(() => upper(new OptionsResolver())).toThrow(UndefinedOptionsError);
  });
});

describe('a value', () => {
  const tree = { objects: [] };
  tree.objects.push(member({ id: required(number), children: { lists: [tree] } }));
  const cyclic = { id: 1, children: [] };
  cyclic.children.push(cyclic);
  class Point {
    get x() {
      return 1;
    }
  }
  const circle = member({ kind: required(literals('circle')), radius: required(number) });
  const square = member({ kind: required(literals('square')), side: required(number) });

  it.each([
    ['NaN', number, NaN, [], []],
    ['a template', { patterns: ['^\\d+px$'] }, '1em', ['invalid_value a'], ['invalid_value a']],
    ['an item', { lists: [string] }, ['a', 1], ['invalid_type a.1'], ['invalid_type a.1']],
    ['a short tuple', { tuples: [{ items: [number, number], min: 2 }] }, [1], ['invalid_value a'], ['invalid_value a']],
    ['a record', object({}, { index: number }), { b: '' }, ['invalid_type a.b'], ['invalid_type a.b']],
    ['a branch', tree, { id: 1, children: [{}] }, ['missing a.children.0.id'], ['missing a.children.0.id']],
    ['a tagged member', { objects: [circle, square] }, { kind: 'square' }, ['missing a.side'], ['missing a.side']],
    ['a key too many', object({ x: number }), { x: 1, y: 1 }, [], ['undeclared a.y']],
    ['a getter', object({ x: required(number) }), new Point(), [], ['missing a.x']],
    ['a cycle', tree, cyclic, [], ['too_deep a.children.0']],
    ['a memo for a function', { types: ['function'] }, memo(Probe), [], ['invalid_value a']],
    ['a brand', { loose: string }, 'x', [], ['invalid_value a']],
    ['what is unknown', { loose: true }, { __html: '' }, [], ['invalid_value a']],
    ['a list for an object', object({ x: number }), [], ['invalid_type a'], ['invalid_type a']],
  ])('is judged in React, and more strictly as data: %s', (_, shape, a, ofReact, ofData) => {
    expect(both(typed({ a: shape }), { a })).toEqual([ofReact, ofData]);
  });

  it('that is deep or shares its objects takes bounded work', () => {
    const grow = (levels, wrap) => Array.from({ length: levels }).reduce((inner) => wrap(inner), { id: 1 });
    const resolver = typed({ a: tree });
    expect(both(resolver, { a: grow(60, (inner) => ({ id: 1, children: [inner, inner] })) })).toEqual([[], []]);
    const deep = { a: grow(50_000, (inner) => ({ id: 1, children: [inner] })) };
    expect([inReact(resolver, deep), resolver.validate(deep).issues.map(({ code }) => code)]).toEqual([
      [],
      ['too_deep'],
    ]);
  });

  it('loses its nulls with `nullIsAbsent`, in a copy', () => {
    const resolver = typed({ a: { lists: [object({ x: number, y: { types: ['null'] } })] }, b: string });
    const input = { a: [{ x: null, y: null }], b: null };
    expect(resolver.resolve(input, { nullIsAbsent: true })).toStrictEqual({ a: [{ y: null }] });
    expect(input.a).toEqual([{ x: null, y: null }]);
  });
});

describe('a props type that is a union', () => {
  const select = () =>
    setPropsType(box(), {
      objects: [
        member({ multiple: literals(false), value: string, clearable: { types: ['boolean'] } }),
        member({ multiple: required(literals(true)), value: { lists: [string] } }),
      ],
    });

  it('holds the props to one member', () => {
    expect(both(select(), { value: 'a' })).toEqual([[], []]);
    expect(both(select(), { multiple: true, value: ['a'] })).toEqual([[], []]);
    expect(both(select(), { multiple: true, value: 'a' })).toEqual(Array(2).fill(['invalid_type value']));
    expect(both(select(), { multiple: true, clearable: true })).toEqual([[], ['undeclared clearable']]);
  });

  it('does not hold a theme or a default against another member', () => {
    expect(inReact(select().setDefault('value', ''), { multiple: true }, { defaults: { value: 'a' } })).toEqual([]);
    expect(
      select()
        .setDefault('multiple', false)
        .validate({ value: ['a'] }).ok,
    ).toBe(false);
  });
});
