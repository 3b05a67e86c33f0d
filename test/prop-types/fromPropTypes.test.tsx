import PropTypes from 'prop-types';
import { Children, isValidElement } from 'react';
import { computed, OptionDefinitionError, resolveProps } from 'react-options-resolver';
import * as entry from 'react-options-resolver/prop-types';
import { fromPropTypes } from 'react-options-resolver/prop-types';
import { describe, expect, it, vi } from 'vitest';
import { issuesOf } from '../core/support/resolving.js';
import { loadIn, mount } from '../react/support/rendering.js';

const refused = (propTypes, props) => issuesOf(fromPropTypes('Box', propTypes), props);
const messageOf = (check, value?) => fromPropTypes('Box', { a: check }).validate({ a: value }).issues[0].message;

it('the entry exports these names and no others', () => {
  expect(Object.keys(entry).sort()).toEqual(['fromPropTypes', 'propsOf', 'reportProps', 'withPropTypes']);
});

describe('fromPropTypes', () => {
  it('shows a validator a group as it was given, though a computed default has read it', () => {
    const check = vi.fn(() => null);
    fromPropTypes('Box', { size: check })
      .setDefault(
        'size',
        computed(({ pad }) => pad.x),
      )
      .setOptions('pad', (pad) => pad.setDefaults({ x: 0, y: 0 }))
      .resolve({ pad: { x: 1 } });
    expect(check.mock.calls[0][0]).toEqual({ size: 1, pad: { x: 1 } });
  });

  it('declares the names of both, takes the defaults, and changes no value', () => {
    const [pad, tags] = [{ x: 1, other: 2 }, []];
    const resolver = fromPropTypes(
      'Box',
      { pad: PropTypes.shape({ x: PropTypes.number }), a: PropTypes.any },
      { tags },
    );
    const resolved = resolveProps(resolver, { pad, a: null, extra: 1 });
    expect(resolver.getDefinedOptions()).toEqual(['pad', 'a', 'tags']);
    expect(resolved).toEqual({ pad, a: null, tags, extra: 1 });
    expect(resolved.pad === pad && resolved.tags === tags).toBe(true);
  });

  it('takes a name alone', () => {
    expect(resolveProps(fromPropTypes('Box'), { a: 1 })).toEqual({ a: 1 });
  });

  it.each([
    [[{ a: PropTypes.string }], "Expected the component's name"],
    [['Box', 'a'], 'Expected an object of props'],
    [['Box', {}, []], 'Expected an object of props'],
  ])('refuses the arguments %j', (args, message) => {
    expect(() => fromPropTypes(...args)).toThrow(OptionDefinitionError);
    expect(() => fromPropTypes(...args)).toThrow(message);
  });

  it("reports a validator's error at its prop, with its text", () => {
    expect(fromPropTypes('Box', { size: PropTypes.string }).validate({ size: 1 }).issues).toEqual([
      {
        code: 'invalid_value',
        severity: 'error',
        path: ['size'],
        message: '`size`: Invalid prop `size` of type `number` supplied to `Box`, expected `string`.',
      },
    ]);
  });

  it('calls a validator as checkPropTypes does, for an absent prop and beside a faulty one', () => {
    const [ours, theirs] = [vi.fn(), vi.fn()];
    fromPropTypes('Box', { size: PropTypes.string, absent: ours }, { gap: 4 }).validate({ size: 1, extra: 2 });
    PropTypes.checkPropTypes({ absent: theirs }, { size: 1, extra: 2, gap: 4 }, 'prop', 'Box');
    expect(ours.mock.calls).toEqual(theirs.mock.calls);
  });

  it('reports a validator that throws, returns no Error or is no function', () => {
    const throwing = () => {
      throw new RangeError('Mine');
    };
    expect(messageOf(throwing)).toBe('`a`: Mine');
    expect(messageOf(() => true)).toBe('`a`: Its validator must return null or an Error, but returned true.');
    expect(messageOf(PropTypes.strnig)).toBe('`a`: Its validator must be a function, but is undefined.');
  });

  it('can be chained on and extended', () => {
    const base = fromPropTypes('Box', { a: PropTypes.string, b: PropTypes.number.isRequired, c: PropTypes.bool })
      .setNormalizer('a', (_, a) => a.length)
      .setDefault(
        'b',
        computed(() => 1),
      );
    expect(base.resolve({ a: 'abc' })).toEqual({ a: 3, b: 1 });
    expect(issuesOf(base.extend('Tag').remove('c'), { b: 'x', c: 1 })).toEqual(['invalid_value b', 'undeclared c']);
  });

  it('hands no refused value to a callback in validate', () => {
    const normalizer = vi.fn();
    const resolver = fromPropTypes('Box', { a: PropTypes.string }).setNormalizer('a', normalizer);
    expect(issuesOf(resolver, { a: 1 })).toEqual(['invalid_value a']);
    expect(normalizer).not.toHaveBeenCalled();
  });

  it("checks a theme's values, and names their layer", () => {
    const resolver = fromPropTypes('Box', { a: PropTypes.string, b: PropTypes.any.isRequired });
    const { issues, result } = mount(resolver, {}, { providers: [{ Box: { a: 1 } }] });
    expect(issues).toEqual(['invalid_value a from provider', 'invalid_value b from props']);
    expect(result).toEqual({ a: 1 });
  });

  it('calls no validator where checks are off', async () => {
    const check = vi.fn();
    const production = await loadIn('production', () => import('react-options-resolver'));
    expect(production.resolveProps(fromPropTypes('Box', { check }, { a: 1 }), {})).toEqual({ a: 1 });
    resolveProps(fromPropTypes('Box', { check }), {}, { check: false });
    expect(check).not.toHaveBeenCalled();
  });
});

describe("today's elements", () => {
  const element = <b />;
  const marker = {};
  class Holder {
    icon = element;
  }

  it.each([
    ['element', PropTypes.element.isRequired, element],
    ['node', PropTypes.node, ['a', [element]]],
    ['a Set', PropTypes.node, new Set([element])],
    ['a Map', PropTypes.node, new Map([['a', element]])],
    ['an iterable', PropTypes.node, { [Symbol.iterator]: () => [element].values() }],
    ['a shape in a list', PropTypes.arrayOf(PropTypes.exact({ icon: PropTypes.element })), [{ icon: element }]],
    ['an instance', PropTypes.shape({ icon: PropTypes.element }), new Holder()],
    ['a union', PropTypes.oneOfType([PropTypes.func, PropTypes.objectOf(PropTypes.node)]), { a: element }],
    [
      'beside an identity',
      PropTypes.shape({ a: PropTypes.node, b: PropTypes.oneOf([marker]) }),
      { a: element, b: marker },
    ],
    [
      "an element's props",
      PropTypes.shape({ props: PropTypes.shape({ children: PropTypes.element }) }),
      <i>{element}</i>,
    ],
  ])('pass in %s', (_, check, a) => {
    expect(refused({ a: check }, { a })).toEqual([]);
  });

  it('pass in an object that holds itself, and in a prop that another validator reads', () => {
    const a = { icon: element };
    a.self = a;
    const b = (props, _, ...rest) => PropTypes.element(props.a, 'icon', ...rest);
    expect(refused({ a: PropTypes.shape({ self: PropTypes.shape({ icon: PropTypes.node }) }), b }, { a })).toEqual([]);
  });

  it('hide no fault beside them', () => {
    expect(messageOf(PropTypes.arrayOf(PropTypes.element), [element, 1])).toContain('`a[1]`');
    expect(refused({ a: PropTypes.string }, { a: element })).toEqual(['invalid_value a']);
  });

  it('reach a validator of your own as they are', () => {
    const single = ({ a }) => (Children.count(a) === 1 && isValidElement(a) ? null : new Error('One child.'));
    expect(refused({ a: single }, { a: element })).toEqual([]);
    expect(messageOf(single, [element, element])).toBe('`a`: One child.');
  });
});
