import { render } from '@testing-library/react';
import { computed, OptionsProvider, OptionsResolverError, resolveProps, withOptions } from 'react-options-resolver';
import { describe, expect, it, vi } from 'vitest';
import { box, expectCrash, mount, spyView, traced } from './support/rendering.js';

function issuesIn(resolver, props, settings?) {
  const issues = [];
  resolveProps(resolver, props, { ...settings, onIssue: (issue) => issues.push(traced(issue)) });
  return issues;
}

describe('a theme that is edited in place', () => {
  const resolver = box()
    .setDefined(['size', 'tags', 'style'])
    .setMerger('tags', (lower, higher) => [...lower, ...higher]);

  it.each([
    ['deeply', structuredClone],
    ['by its entry', (theme) => ({ Box: { ...theme.Box } })],
    ['at the top only', (theme) => ({ ...theme })],
  ])('reaches the component once it is cloned %s', (_, clone) => {
    const theme = { Box: { size: 'sm', tags: ['a'], style: { top: 0 } } };
    const props = { tags: ['own'], style: { left: 0 } };
    const { update } = mount(resolver, props, { providers: [theme] });
    theme.Box.size = 'lg';
    expect(update(props, { providers: [clone(theme)] }).size).toBe('lg');
    theme.Box.tags.push('b');
    theme.Box.style.top = 1;
    expect(update(props, { providers: [clone(theme)] })).toEqual({
      size: 'lg',
      tags: ['a', 'b', 'own'],
      style: { top: 1, left: 0 },
    });
  });

  it('does not stand in for a copy from before the edit', () => {
    const theme = { Box: { tags: ['a'] } };
    const backup = structuredClone(theme);
    const { update } = mount(resolver, {}, { providers: [theme] });
    theme.Box.tags.push('b');
    expect(update({}, { providers: [backup] }).tags).toEqual(['a']);
  });
});

it('a value in a theme or a style may throw when it is looked at', () => {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  const scene = () => ({ providers: [{ Box: { value: proxy, nested: { proxy } } }] });
  const { update } = mount(box().setDefined(['value', 'nested', 'style']), { style: proxy }, scene());
  const { value, style } = update({ style: proxy, id: 1 }, scene());
  expect([value === proxy, style === proxy]).toEqual([true, true]);
});

it("a merged style has the higher layer's keys last, in their own order", () => {
  const defaults = { style: { paddingTop: 8, color: 'red' } };
  const { style } = resolveProps(box().setDefined('style'), { style: { padding: 2, paddingTop: 1 } }, { defaults });
  expect(Object.entries(style)).toEqual([
    ['color', 'red'],
    ['padding', 2],
    ['paddingTop', 1],
  ]);
});

describe('the context layer', () => {
  const input = box()
    .setDefaults({ size: 'md', disabled: false })
    .setAllowedValues('size', ['sm', 'md', 'lg'])
    .setDefined('className')
    .setAlias('inactive', 'disabled')
    .allowRestProps();

  it('lies between the props and `defaults`', () => {
    const layers = { context: { size: 'lg', className: 'b' }, defaults: { size: 'sm', className: 'a' } };
    expect(mount(input, { className: 'c' }, layers).result).toMatchObject({ size: 'lg', className: 'a b c' });
    expect(resolveProps(input, { size: 'md' }, layers).size).toBe('md');
  });

  it('takes declared names and aliases only, and reads no other', () => {
    const context = { inactive: true, focused: true, children: 'x', 'data-id': 1 };
    Object.defineProperty(context, 'costly', { get: () => expect.unreachable(), enumerable: true });
    const { result, issues } = mount(input, {}, { context });
    expect([result, issues]).toEqual([{ size: 'md', disabled: true }, []]);
  });

  it('is the source of its issues', () => {
    expect(issuesIn(input, {}, { context: { size: 'xl' } })).toEqual(['invalid_value size from context']);
  });

  it('is followed by the hook, which keeps its result while the declared part is equal', () => {
    const props = {};
    const { result, update } = mount(input, props, { context: { size: 'lg', focused: false } });
    expect(update(props, { context: { size: 'lg', focused: true } })).toBe(result);
    expect(update(props, { context: { size: 'sm' } }).size).toBe('sm');
    expect(update(props, { context: null, defaults: null }).size).toBe('md');
  });

  it('must be an object', () => {
    expect(() => resolveProps(input, {}, { context: 'lg' })).toThrow('Expected an object, but got "lg".');
  });
});

describe("a provider's allow", () => {
  const badge = box()
    .setDefault('variant', 'solid')
    .setAllowedTypes('variant', 'string')
    .setAllowedValues('variant', ['solid'])
    .setOptions('dot', (dot) => dot.setDefined('variant').setAllowedValues('variant', ['solid']));

  function issuesUnder(allows, props, resolver = badge) {
    const issues = [];
    const Box = withOptions(() => null, resolver);
    const inner = allows.reduceRight(
      (children, allow) => <OptionsProvider allow={allow}>{children}</OptionsProvider>,
      <Box {...props} />,
    );
    render(<OptionsProvider onIssue={(issue) => issues.push(traced(issue))}>{inner}</OptionsProvider>);
    return issues;
  }
  const allowing = (...variant) => ({ Box: { variant } });

  it('adds values, and nested providers add up', () => {
    const allows = [allowing('dashed'), undefined, allowing('dotted')];
    expect(['solid', 'dashed', 'dotted', 'wavy'].flatMap((variant) => issuesUnder(allows, { variant }))).toEqual([
      'invalid_value variant from props',
    ]);
  });

  it('reaches the resolvers that extend its name, and no others', () => {
    expect(issuesUnder([allowing('dashed')], { variant: 'dashed' }, badge.extend('Chip'))).toEqual([]);
    expect(issuesUnder([{ Chip: { variant: ['dashed'] } }], { variant: 'dashed' })).toHaveLength(1);
  });

  it('lifts no check of a type, of a name or inside a group, and calls no function', () => {
    const predicate = vi.fn(() => true);
    const allow = { Box: { variant: [1, 'dashed', predicate], other: [1] } };
    expect(issuesUnder([allow], { variant: 1, other: 1, dot: { variant: 'dashed' } }).sort()).toEqual([
      'invalid_type variant from props',
      'invalid_value dot.variant from props',
      'undeclared other from props',
    ]);
    expect(issuesUnder([allow], { variant: 'wavy' })).toHaveLength(1);
    expect(predicate).not.toHaveBeenCalled();
  });

  it('lets a rule see the value', () => {
    const resolver = badge.extend().addRule(({ variant }) => `Saw ${variant}.`);
    expect(issuesUnder([allowing('dashed')], { variant: 'dashed' }, resolver)).toEqual(['rule from props']);
  });

  it('re-renders no consumer while it is equal', () => {
    const { View, renders } = spyView();
    const Box = withOptions(View, badge);
    const child = <Box />;
    const view = render(null);
    for (const variant of ['a', 'a', 'b'])
      view.rerender(<OptionsProvider allow={allowing(variant)}>{child}</OptionsProvider>);
    expect(renders).toHaveLength(2);
  });

  it.each([['dashed'], [{ Box: ['dashed'] }]])('cannot be %j', (allow) => {
    expectCrash();
    expect(() => issuesUnder([allow], {})).toThrow(OptionsResolverError);
  });
});

describe("a rule's third argument", () => {
  function seenBy(declare, props, defaults) {
    const seen = [];
    const rule = (_, given, own) => void seen.push({ given: { ...given }, own: { ...own } });
    issuesIn(declare(rule), props, { defaults });
    return seen;
  }
  const pair = (resolver, rule) =>
    resolver.setDefined(['a', 'b']).setDefault('c', 0).setAlias('old', 'a').addRule(rule);

  it("is the caller's own layer, after aliases", () => {
    expect(seenBy((rule) => pair(box(), rule), { old: 1, b: undefined }, { b: 2 })).toEqual([
      { given: { a: 1, b: 2 }, own: { a: 1 } },
    ]);
  });

  it('is, in a group, what the caller wrote there', () => {
    const grouped = (rule) => box().setOptions('pad', (pad) => pair(pad, rule));
    const merged = (rule) => grouped(rule).setMerger('pad', (lower, higher) => ({ ...lower, ...higher }));
    for (const declare of [grouped, merged]) {
      expect(seenBy(declare, { pad: { a: 1 } }, { pad: { b: 2 } })).toEqual([{ given: { a: 1, b: 2 }, own: { a: 1 } }]);
      expect(seenBy(declare, {}, { pad: { b: 2 } })).toEqual([{ given: { b: 2 }, own: {} }]);
    }
  });

  it('equals `given` in resolve', () => {
    const rule = vi.fn();
    pair(box(), rule).resolve({ old: 1 });
    expect(rule.mock.calls[0].slice(1)).toEqual([{ a: 1 }, { a: 1 }]);
  });
});

describe('computed() outside a resolver', () => {
  const resolver = box()
    .setDefined('size')
    .setAllowedTypes('size', 'string')
    .setOptions('pad', (pad) => pad.setDefined('x'));
  const size = computed(() => 'lg');

  it.each([
    ['provider', { providers: [{ Box: { size, pad: { x: size } } }] }],
    ['defaults', { defaults: { size, pad: { x: size } } }],
    ['context', { context: { size, pad: { x: size } } }],
  ])('is reported from the %s, and goes on', (source, scene) => {
    const { result, issues } = mount(resolver, {}, scene);
    expect(issues).toEqual([`invalid_value size from ${source}`, `invalid_value pad.x from ${source}`]);
    expect(result.size).toBe(size);
  });

  it('is not reported where a prop replaces it', () => {
    expect(issuesIn(resolver, { size: 'sm' }, { defaults: { size } })).toEqual([]);
  });
});

it('a native attribute is never called a typo', () => {
  const declared = [
    'classNames',
    'styles',
    'names',
    'values',
    'defaultValues',
    'labels',
    'titles',
    'colors',
    'sizes',
    'types',
  ];
  const resolver = box()
    .setDefined([...declared, 'variants'])
    .allowRestProps();
  const props = Object.fromEntries([...declared, 'variants'].map((name) => [name.slice(0, -1), 'x']));
  expect(issuesIn(resolver, props)).toEqual(['typo variant from props']);
});

it('props that are a forgotten Promise are reported', () => {
  expect(issuesIn(box(), Promise.resolve({}))).toEqual(['invalid_type from props']);
});
