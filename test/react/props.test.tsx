import { render } from '@testing-library/react';
import { Component, createRef } from 'react';
import {
  computed,
  NoSuchOptionError,
  OptionsProvider,
  OptionsResolverError,
  resolveProps,
  useResolvedProps,
  withOptions,
} from 'react-options-resolver';
import { describe, expect, it, vi } from 'vitest';
import { deepFreeze, nest } from '../core/support/data.js';
import { box, brief, expectCrash, mount, spyView, watchLog } from './support/rendering.js';

const ways = {
  useResolvedProps: (resolver, props, check, onIssue) => {
    const { result, issues } = mount(resolver, props, { check });
    issues.forEach((issue) => onIssue(issue.replace(/ from \w+$/, '')));
    return result;
  },
  resolveProps: (resolver, props, check, onIssue) =>
    resolveProps(resolver, props, { check, onIssue: (issue) => onIssue(brief(issue)) }),
};

describe.each(Object.entries(ways))('%s, with checks on and off,', (_, resolve) => {
  /** Expects the same props either way, and the issues only with checks. Returns both results. */
  function expectProps(resolver, props, expected, expectedIssues = []) {
    return [true, false].map((check) => {
      const issues = [];
      const result = resolve(resolver, props, check, (issue) => issues.push(issue));
      expect(result).toStrictEqual(expected);
      expect(issues.sort()).toEqual(check ? expectedIssues : []);
      return result;
    });
  }

  it('resolves frozen props into a new object', () => {
    const resolver = box()
      .setDefaults({ a: 1, b: computed(({ a }) => a * 2) })
      .setOptions('pad', (pad) => pad.setDefault('x', 0));
    expectProps(resolver, deepFreeze({ a: 2, pad: {} }), { a: 2, b: 4, pad: { x: 0 } });
  });

  it('passes an undeclared prop through, in a group too', () => {
    const props = { other: 1, pad: { other: 2 } };
    expectProps(box().setOptions('pad', box()), props, props, ['undeclared other', 'undeclared pad.other']);
  });

  it('drops an undeclared prop in silence after setIgnoreUndefined, but not an extra', () => {
    const resolver = box()
      .setIgnoreUndefined()
      .allowExtraOptions((name) => name === 'id');
    expectProps(resolver, { other: 1, id: 2 }, { id: 2 });
  });

  it('passes a typo through', () => {
    expectProps(box().setDefined('variant').allowExtraOptions(), { varient: 1 }, { varient: 1 }, ['typo varient']);
  });

  it('drops a removed option and its alias, though extras pass', () => {
    const resolver = box().setDefined('size').setAlias('scale', 'size').allowExtraOptions().extend().remove('size');
    expectProps(resolver, { size: 1, scale: 2, id: 3 }, { id: 3 }, ['undeclared scale', 'undeclared size']);
  });

  it('leaves a missing option absent, for callbacks too', () => {
    const resolver = box()
      .setRequired(['label', 'pad'])
      .setOptions('pad', box())
      .setDefault(
        'echo',
        computed(({ label }) => [label]),
      );
    expectProps(resolver, {}, { echo: [undefined] }, ['missing label', 'missing pad']);
  });

  it('hands an invalid value on to computed defaults, normalizers and groups', () => {
    const resolver = box()
      .setDefined('size')
      .setAllowedTypes('size', 'int')
      .setNormalizer('size', (_, size) => `${size}!`)
      .setDefault(
        'echo',
        computed(({ size }) => size),
      )
      .setOptions('pad', (pad, parent) => pad.setDefault('x', parent.size));
    expectProps(resolver, { size: 'big' }, { size: 'big!', echo: 'big!', pad: { x: 'big!' } }, ['invalid_type size']);
  });

  it('skips a rule, a predicate or a deprecation callback that would read a faulty option', () => {
    const reached = vi.fn();
    const resolver = box()
      .setDefined(['size', 'old'])
      .setAllowedTypes('size', 'int')
      .setAllowedValues('size', (size) => reached(size))
      .setDefault(
        'double',
        computed(({ size }) => size + size),
      )
      .setDeprecated('old', 'ui', '2', ({ size }) => reached(size))
      .addRule(({ size }) => reached(size))
      .addRule(({ double }) => reached(double))
      .addRule((_, given) => reached(given.size))
      .addRule((_, given) => (given.children ? undefined : 'Give children.'));
    expectProps(resolver, { size: 'x', old: 1 }, { size: 'x', old: 1, double: 'xx' }, ['invalid_type size', 'rule']);
    expect(reached).not.toHaveBeenCalled();
  });

  it("passes a group's or an entry's value of the wrong shape untouched", () => {
    const entry = (kind) => (nested) => nested.setDefault('x', 0).setPrototype(kind);
    const resolver = box()
      .setOptions('pad', entry(false))
      .setOptions('list', entry('list'))
      .setOptions('rows', entry('list'));
    const props = { pad: [1], list: { a: {} }, rows: [7, {}] };
    const issues = ['invalid_type list', 'invalid_type pad', 'invalid_type rows.0'];
    for (const result of expectProps(resolver, props, { ...props, rows: [7, { x: 0 }] }, issues)) {
      expect(result.pad).toBe(props.pad);
      expect(result.list).toBe(props.list);
    }
  });

  describe('under a recursive group', () => {
    const link = (nested) =>
      nested.setOptions('next', link).setAllowedTypes('next', ['object', 'null']).setDefault('next', null);
    const resolver = link(box());

    it('passes what is too deep untouched', () => {
      const props = nest('next', 101);
      expectProps(resolver, props, props, [`too_deep ${Array(101).fill('next').join('.')}`]);
    });

    it('passes an object inside itself untouched', () => {
      const loop = {};
      loop.next = loop;
      for (const { next } of expectProps(resolver, { next: loop }, { next: loop }, ['too_deep next.next'])) {
        expect(next.next).toBe(loop);
      }
    });
  });

  describe('for children, ref, data-* and aria-*', () => {
    const props = { children: <b />, ref: createRef(), 'data-id': 1, 'aria-label': 'x' };

    it.each([
      ['no declaration', box()],
      ['setIgnoreUndefined', box().setIgnoreUndefined()],
      ['a filter that refuses them', box().allowExtraOptions(() => false)],
      ['extras, beside names that they resemble', box().setDefined(['Ref', 'data-ids']).allowExtraOptions()],
    ])('passes them under %s', (_, resolver) => {
      expectProps(resolver, props, props);
    });

    it('checks them where they are declared', () => {
      const resolver = box().setRequired('children').setDefined('data-id').setAllowedTypes('data-id', 'string');
      expectProps(resolver, { 'data-id': 1 }, { 'data-id': 1 }, ['invalid_type data-id', 'missing children']);
    });

    it('lets callbacks read them', () => {
      const resolver = box().setDefault(
        'echo',
        computed((options) => [options.children, options['aria-label']]),
      );
      expectProps(resolver, { children: 'x' }, { children: 'x', echo: ['x', undefined] });
    });

    it('does not excuse names that are only like them, or those in a group', () => {
      const alike = { childrenCount: 1, dataId: 1, href: 1, pad: { children: 1 }, refs: 1 };
      const issues = ['childrenCount', 'dataId', 'href', 'pad.children', 'refs'].map((path) => `undeclared ${path}`);
      expectProps(box().setOptions('pad', box()), alike, alike, issues);
    });
  });

  it('reads only own enumerable keys, and takes no prototype from them', () => {
    const props = Object.create(
      { inherited: 1 },
      { hidden: { value: 1 }, constructor: { value: 1, enumerable: true } },
    );
    for (const result of [true, false].map((check) => resolve(box(), props, check, () => {}))) {
      expect(Object.entries(result)).toEqual([['constructor', 1]]);
    }
    expectProps(box().allowExtraOptions(), JSON.parse('{ "__proto__": { "admin": true } }'), {});
  });
});

describe('with checks off', () => {
  it('no callback runs that only checks', () => {
    const check = vi.fn();
    const resolver = box()
      .setDefined('a')
      .setAllowedValues('a', check)
      .setDeprecated('a', 'ui', '2', check)
      .addRule(check);
    expect(mount(resolver, { a: 1 }, { check: false }).result).toEqual({ a: 1 });
    expect(check).not.toHaveBeenCalled();
  });
});

it("a callback's read of an undeclared prop is found by the checks, though the prop passes through", () => {
  const resolver = box().setDefault(
    'echo',
    computed(({ other }) => other),
  );
  expect(() => resolveProps(resolver, { other: 1 }, { onIssue() {} })).toThrow(NoSuchOptionError);
  expect(resolveProps(resolver, { other: 1 }, { check: false })).toEqual({ other: 1, echo: 1 });
});

describe("React's own props object", () => {
  it('has its hidden key left unread by the hook', () => {
    const { error } = watchLog();
    const resolver = box().allowExtraOptions();
    const Box = (props) => Object.keys(useResolvedProps(resolver, props)).join();
    const view = render(<Box key="a" id="1" />);
    view.rerender(<Box key="a" id="2" />);
    expect(view.container.textContent).toBe('id');
    expect(error).not.toHaveBeenCalled();
  });

  it("keeps a provider's default under a wrapper's undefined", () => {
    const { View, renders } = spyView();
    const Box = withOptions(View, box().setDefault('size', 'md'));
    render(
      <OptionsProvider defaults={{ Box: { size: 'lg' } }} onIssue="throw">
        <Box size={undefined} other={undefined} />
      </OptionsProvider>,
    );
    expect(renders).toStrictEqual([{ size: 'lg' }]);
  });
});

describe('resolveProps', () => {
  it('serves a class component, and sees no provider', () => {
    const resolver = box().setDefault('size', 'md');
    class Box extends Component {
      render() {
        return resolveProps(resolver, this.props).size;
      }
    }
    const view = render(
      <OptionsProvider defaults={{ Box: { size: 'lg' } }}>
        <Box />
      </OptionsProvider>,
    );
    expect(view.container.textContent).toBe('md');
  });

  it('lays props over defaults, and reports under the given name', () => {
    const onIssue = vi.fn();
    const settings = { name: 'Tag', defaults: { className: 'a', other: 1 }, onIssue };
    expect(resolveProps(box().setDefined('className'), { className: 'b' }, settings)).toEqual({
      className: 'a b',
      other: 1,
    });
    expect(onIssue.mock.calls).toMatchObject([[{ code: 'undeclared', component: 'Tag', source: 'defaults' }]]);
  });

  it('shares nothing between calls', () => {
    const resolver = box()
      .setDefault(
        'tags',
        computed(() => []),
      )
      .setOptions('pad', box());
    const props = {};
    const [first, second] = [resolveProps(resolver, props), resolveProps(resolver, props)];
    expect(second.tags).not.toBe(first.tags);
    expect(second.pad).not.toBe(first.pad);
  });

  it.each([[null], ['text'], [[1]]])('reports props of %j, and gives the defaults', (props) => {
    const issues = [];
    expect(resolveProps(box().setDefault('a', 1), props, { onIssue: (issue) => issues.push(brief(issue)) })).toEqual({
      a: 1,
    });
    expect(issues).toEqual(['invalid_type']);
  });
});

it.each([
  ['withOptions with its arguments swapped', () => withOptions(box(), () => null)],
  ['a function as defaults', () => resolveProps(box(), {}, { defaults: () => ({}) })],
  ['a string as defaults', () => resolveProps(box(), {}, { defaults: 'lg' })],
  ["a function as a provider's defaults", () => render(<OptionsProvider defaults={() => ({})} />)],
  ['an unknown onIssue of resolveProps', () => resolveProps(box(), {}, { onIssue: 'warn' })],
])('%s is refused', (_, misuse) => {
  expectCrash();
  expect(misuse).toThrow(OptionsResolverError);
});
