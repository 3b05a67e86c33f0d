import { render } from '@testing-library/react';
import { useEffect } from 'react';
import { computed, OptionsProvider, peek, useResolvedProps } from 'react-options-resolver';
import { describe, expect, it, vi } from 'vitest';
import { box, mount as mountWith } from './support/rendering.js';

describe.each([true, false])('with check={%s}', (check) => {
  const mount = (resolver, props, scene) => mountWith(resolver, props, { check, ...scene });

  describe('the result', () => {
    const resolver = box().setDefined(['a', 'b']).setDefault('size', 'md');

    it.each([
      ['equal props', { a: 1, b: NaN }],
      ['props in another order', { b: NaN, a: 1 }],
      ['an added undefined', { a: 1, b: NaN, size: undefined }],
    ])('is the very same object for %s', (_, props) => {
      const { result, update } = mount(resolver, { a: 1, b: NaN });
      expect(update(props)).toBe(result);
    });

    it('is the very same object for equal layers, written anew', () => {
      const layers = () => ({ defaults: { a: 1 }, providers: [{ Box: { b: [2] } }] });
      const { result, update } = mount(resolver, {}, layers());
      expect(update({}, layers())).toBe(result);
    });

    it("is the very same object when a provider changes another component's defaults", () => {
      const { result, update } = mount(resolver, {}, { providers: [{ Box: { a: [1] }, Tag: { a: 1 } }] });
      expect(update({}, { providers: [{ Box: { a: [1] }, Tag: { a: 2 } }] })).toBe(result);
    });

    it('follows each change of a value, of the set of keys and of their order', () => {
      const { update } = mount(resolver, { a: 1, size: 'lg' });
      for (const [props, expected] of [
        [{ a: 2, size: 'lg' }],
        [{ size: 2, a: 'lg' }],
        [{ size: 2, b: 'lg' }],
        [
          { size: undefined, b: 'lg' },
          { size: 'md', b: 'lg' },
        ],
        [{ size: null, b: undefined }, { size: null }],
        [{ size: null, b: 0 }],
        [{ size: null, b: -0 }],
        [{ size: null, b: -0, children: 'x' }],
        [{ size: null }],
        [{}, { size: 'md' }],
      ]) {
        expect(update(props)).toStrictEqual(expected ?? props);
      }
    });

    it('follows a value that changes and changes back', () => {
      const { update } = mount(resolver, { a: 1, b: 1 });
      for (const a of [1, 2, 1, 2, 2, 1]) expect(update({ a, b: 1 }).a).toBe(a);
    });

    it('follows a change of defaults, of name or of resolver under the same props', () => {
      const props = {};
      const { update } = mount(resolver, props, { providers: [{ Tag: { a: 'tag' } }] });
      expect(update(props, { defaults: { b: 1 } })).toEqual({ size: 'md', b: 1 });
      expect(update(props, { defaults: undefined })).toEqual({ size: 'md' });
      expect(update(props, { name: 'Tag' })).toEqual({ size: 'md', a: 'tag' });
      expect(update(props, { resolver: resolver.extend().setDefault('size', 'lg') })).toEqual({ size: 'lg', a: 'tag' });
    });

    it('is never changed once returned', () => {
      const { result, update } = mount(resolver, { a: 1 });
      const second = update({ a: 2 });
      update({ a: 3 });
      expect([result.a, second.a]).toEqual([1, 2]);
    });

    it('compares an undeclared structure by identity', () => {
      const { update } = mount(resolver, { a: { x: 1 }, b: [1] });
      const props = { a: { x: 1 }, b: [1] };
      expect(update(props).a).toBe(props.a);
      expect(update(props).b).toBe(props.b);
    });

    it('is kept by each instance for itself', () => {
      const own = box()
        .setDefined('a')
        .setDefault(
          'tags',
          computed(() => []),
        );
      const [first, second] = [mount(own, { a: 1 }), mount(own, { a: 2 })];
      const { result } = first;
      second.update({ a: 3 });
      expect(first.update({ a: 1 })).toBe(result);
      expect(second.result.tags).not.toBe(result.tags);
    });
  });

  describe('a computed default', () => {
    it.each([
      ['a property', (options) => [options.size]],
      ['destructuring', ({ size }) => [size]],
      ['peek', (options) => [peek(options, 'size')]],
    ])('runs again only when what it read through %s has changed', (_, callback) => {
      const spy = vi.fn(callback);
      const resolver = box().setDefined(['size', 'title']).setDefault('list', computed(spy));
      const { result, update } = mount(resolver, { size: 1, title: 'a' });
      expect(update({ size: 1, title: 'b' }).list).toBe(result.list);
      expect(update({ size: 1 }).list).toBe(result.list);
      expect(spy).toHaveBeenCalledTimes(1);
      expect(update({ size: 2 }).list).toEqual([2]);
      expect(update({}).list).toEqual([undefined]);
      expect(spy).toHaveBeenCalledTimes(3);
    });

    it('depends on what it read the last time', () => {
      const resolver = box()
        .setDefined(['which', 'a', 'b'])
        .setDefault(
          'picked',
          computed((options) => [options[options.which]]),
        );
      const { result, update } = mount(resolver, { which: 'a', a: 1, b: 1 });
      expect(update({ which: 'a', a: 1, b: 2 }).picked).toBe(result.picked);
      const { picked } = update({ which: 'b', a: 1, b: 2 });
      expect(picked).toEqual([2]);
      expect(update({ which: 'b', a: 5, b: 2 }).picked).toBe(picked);
      expect(update({ which: 'b', a: 5, b: 3 }).picked).toEqual([3]);
    });

    it('does not run again when the option between comes out the same', () => {
      const resolver = box()
        .setDefined('width')
        .setDefault(
          'wide',
          computed(({ width }) => width > 100),
        )
        .setDefault(
          'classes',
          computed(({ wide }) => [wide]),
        );
      const { result, update } = mount(resolver, { width: 200 });
      expect(update({ width: 300 }).classes).toBe(result.classes);
      expect(update({ width: 50 }).classes).toEqual([false]);
    });

    it.each(['children', 'data-id', 'aria-label', 'extra'])('follows the undeclared %s', (name) => {
      const resolver = box()
        .allowExtraOptions((other) => other === 'extra')
        .setDefault(
          'echo',
          computed((options) => options[name]),
        );
      const { update } = mount(resolver, {});
      for (const value of [1, 2, undefined, 3]) expect(update({ [name]: value }).echo).toBe(value);
    });

    it('follows what the default that it replaced reads', () => {
      const resolver = box()
        .setDefined('size')
        .setDefault(
          'gap',
          computed(({ size }) => size * 2),
        )
        .setDefault(
          'gap',
          computed((_, previous) => previous() + 1),
        );
      expect(mount(resolver, { size: 1 }).update({ size: 2 }).gap).toBe(5);
    });

    it('is up to date when it serves again after a given value', () => {
      const resolver = box()
        .setDefined('size')
        .setDefault(
          'gap',
          computed(({ size }) => size * 2),
        );
      const { update } = mount(resolver, { size: 1 });
      expect(update({ size: 2, gap: 0 }).gap).toBe(0);
      expect(update({ size: 3, gap: 0 }).gap).toBe(0);
      expect(update({ size: 3 }).gap).toBe(6);
    });

    it('follows a value that a provider or an alias gives', () => {
      const resolver = box()
        .setDefined('size')
        .setAlias('scale', 'size')
        .setDefault(
          'gap',
          computed(({ size }) => size * 2),
        );
      const { update } = mount(resolver, {}, { providers: [{ Box: { size: 1 } }] });
      expect(update({}, { providers: [{ Box: { size: 2 } }] }).gap).toBe(4);
      expect(update({ scale: 3 }).gap).toBe(6);
      expect(update({ scale: 4 }).gap).toBe(8);
    });

    it('does not run on behalf of a branch that is no longer taken', () => {
      const resolver = box()
        .setDefined('user')
        .setDefault(
          'initial',
          computed(({ user }) => user.name[0]),
        )
        .setDefault(
          'label',
          computed((options) => (options.user ? options.initial : 'none')),
        );
      expect(mount(resolver, { user: { name: 'Ada' } }).update({ initial: '?' }).label).toBe('none');
    });
  });

  describe('a normalizer', () => {
    it('runs again only when its value or what it read has changed', () => {
      const spy = vi.fn(({ unit }, value) => [value, unit]);
      const resolver = box().setDefined(['width', 'unit', 'title']).setNormalizer('width', spy);
      const { result, update } = mount(resolver, { width: 1, unit: 'px', title: 'a' });
      expect(update({ width: 1, unit: 'px', title: 'b' }).width).toBe(result.width);
      expect(update({ width: 2, unit: 'px', title: 'b' }).width).toEqual([2, 'px']);
      expect(update({ width: 2, unit: 'em', title: 'b' }).width).toEqual([2, 'em']);
      expect(spy).toHaveBeenCalledTimes(3);
    });

    it('does not run again when the one before it gives the same value', () => {
      const resolver = box()
        .setDefined('width')
        .addNormalizer('width', (_, value) => Math.round(value))
        .addNormalizer('width', (_, value) => [value]);
      const { result, update } = mount(resolver, { width: 1.1 });
      expect(update({ width: 1.2 }).width).toBe(result.width);
    });
  });

  it('a merger or a map that gets the same values leaves the option its identity', () => {
    const resolver = box()
      .setDefined(['title', 'tags', 'items'])
      .setMerger('tags', (lower, higher) => [lower, higher])
      .setAlias('item', 'items', (item) => [item]);
    const { result, update } = mount(resolver, { tags: 'b', item: 1 }, { defaults: { tags: 'a' } });
    const next = update({ tags: 'b', item: 1, title: 'new' });
    expect(next.tags).toBe(result.tags);
    expect(next.items).toBe(result.items);
    expect(update({ tags: 'c', item: 2, title: 'new' })).toEqual({ tags: ['a', 'c'], items: [2], title: 'new' });
  });

  it('an effect on defaults, empty lists and inline groups runs once', () => {
    const resolver = box()
      .setDefined('title')
      .setDefault(
        'tags',
        computed(() => []),
      )
      .setOptions('rows', (row) => row.setPrototype('list'))
      .setOptions('byId', (entry) => entry.setPrototype('record'))
      .setOptions('pad', (pad) => pad.setDefault('x', 0))
      .setOptions('margin', (margin) => margin.setDefault('x', 0));
    const effect = vi.fn();
    function Box(props) {
      const { title, tags, rows, byId, pad, margin } = useResolvedProps(resolver, props);
      useEffect(() => void effect(), [tags, rows, byId, pad, margin]);
      return title;
    }
    const wrapper = ({ children }) => <OptionsProvider check={check}>{children}</OptionsProvider>;
    const view = render(<Box title="a" pad={{ x: 1 }} />, { wrapper });
    view.rerender(<Box title="b" pad={{ x: 1 }} />);
    expect(view.container.textContent).toBe('b');
    expect(effect).toHaveBeenCalledTimes(1);
  });
});
