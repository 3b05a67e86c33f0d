import { render } from '@testing-library/react';
import { StrictMode } from 'react';
import {
  AccessError,
  clearResolverCache,
  computed,
  OptionsResolver,
  OptionsResolverError,
  resolveProps,
  withOptions,
} from 'react-options-resolver';
import { describe, expect, it, vi } from 'vitest';
import { box, loadIn, mount, Probe, spyView, watchLog } from './support/rendering.js';

const { View } = spyView();
const configuring = () => vi.fn((resolver) => resolver.setDefault('size', 'md'));

describe('a configure function', () => {
  it('runs at first use, once for all instances and all three functions', () => {
    const configure = configuring();
    const Box = withOptions(View, configure);
    expect(configure).not.toHaveBeenCalled();
    render([<Box key="a" />, <Box key="b" />], { wrapper: StrictMode });
    expect(mount(configure).result).toEqual({ size: 'md' });
    expect(resolveProps(configure, {})).toEqual({ size: 'md' });
    expect(configure).toHaveBeenCalledTimes(1);
  });

  it("runs when the wrapper's resolver is read, which is the built one", () => {
    const configure = configuring();
    const Box = withOptions(View, configure);
    expect(Box.resolver).toBeInstanceOf(OptionsResolver);
    expect(Box.resolver).toBe(configure.mock.calls[0][0]);
    expect(configure).toHaveBeenCalledTimes(1);
  });

  it('need not return the resolver', () => {
    expect(resolveProps((resolver) => void resolver.setDefault('a', 1), {})).toEqual({ a: 1 });
  });

  it('may return another resolver, whose name and options are used', () => {
    const base = box().setDefined(['a', 'b']);
    const configure = (unused) => unused.setDefault('c', 3) && base.extend('Tag');
    expect(mount(configure, {}, { providers: [{ Box: { a: 1 }, Tag: { b: 2 } }] }).result).toEqual({ a: 1, b: 2 });
  });

  it('that throws leaves nothing half built', () => {
    const configure = configuring().mockImplementationOnce((resolver) => {
      resolver.setDefault('early', 1);
      throw new RangeError();
    });
    expect(() => resolveProps(configure, {})).toThrow(RangeError);
    expect(resolveProps(configure, {})).toEqual({ size: 'md' });
  });

  it('runs again after clearResolverCache', () => {
    const configure = configuring();
    resolveProps(configure, {});
    clearResolverCache();
    expect(mount(configure).result).toEqual({ size: 'md' });
    expect(configure).toHaveBeenCalledTimes(2);
  });

  it.each([[undefined], [null], ['Box'], [{ size: 'md' }]])('cannot be replaced by %j', (source) => {
    expect(() => resolveProps(source, {})).toThrow(OptionsResolverError);
  });
});

describe.each([
  ['useResolvedProps', (source) => mount(source)],
  [
    'withOptions',
    (source) => (typeof source === 'function' ? withOptions(View, source).resolver : withOptions(View, source)),
  ],
  ['resolveProps', (source) => resolveProps(source, {})],
])('%s', (_, use) => {
  it('locks a resolver for good, and points to extend()', () => {
    const resolver = box();
    use(resolver);
    clearResolverCache();
    expect(() => resolver.setDefault('a', 1)).toThrow(AccessError);
    expect(() => resolver.setDefault('a', 1)).toThrow('extend()');
    expect(resolver.extend().setDefault('a', 1).resolve()).toEqual({ a: 1 });
  });

  it('locks the resolver of a configure function', () => {
    const configure = configuring();
    use(configure);
    expect(() => configure.mock.calls[0][0].remove('size')).toThrow(AccessError);
  });
});

describe.each([
  [
    'a resolver',
    (size) =>
      box().setDefault(
        'size',
        computed(() => size),
      ),
  ],
  [
    'a configure function',
    (size) => (resolver) =>
      resolver.setDefault(
        'size',
        computed(() => size),
      ),
  ],
])('%s made anew at each render', (_, create) => {
  it('works, and warns once for all instances', () => {
    const { warn } = watchLog();
    for (const { update } of [mount(create(0)), mount(create(0))]) {
      for (const size of [1, 2, 3, 4]) expect(update({}, { resolver: create(size) })).toEqual({ size });
    }
    expect(warn).toHaveBeenCalledTimes(1);
  });

  it('does not warn in production', async () => {
    const { warn } = watchLog();
    const { useResolvedProps } = await loadIn('production', () => import('react-options-resolver'));
    const Box = ({ size }) => useResolvedProps(create(size), {}).size;
    const view = render(null);
    for (const size of [1, 2, 3, 4]) view.rerender(<Box size={size} />);
    expect(view.container.textContent).toBe('4');
    expect(warn).not.toHaveBeenCalled();
  });
});

describe('a switch between two lasting resolvers', () => {
  it('gives the props of the current one, with no warning', () => {
    const { warn } = watchLog();
    const pair = ['a', 'b'].map((name) =>
      box().setDefault(
        'own',
        computed(() => name),
      ),
    );
    const props = {};
    const seen = [];
    const view = render(null, { wrapper: StrictMode });
    for (const index of [0, 1, 0, 1]) {
      view.rerender(<Probe resolver={pair[index]} props={props} onResult={({ own }) => (seen[index] = own)} />);
    }
    expect(seen).toEqual(['a', 'b']);
    expect(warn).not.toHaveBeenCalled();
  });
});
