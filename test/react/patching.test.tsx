// A re-render in production may patch the last result prop by prop, and find half way that it has to resolve.
import { render } from '@testing-library/react';
import { computed, OptionsProvider, resolveProps, useResolvedProps } from 'react-options-resolver';
import { expect, it } from 'vitest';
import { box } from './support/rendering.js';

it.each([
  ['the props from before', { id: 1, size: 'sm' }],
  ['only the patched one changed', { id: 2, size: 'sm' }],
  ['both changed', { id: 2, size: 'lg' }],
])('after such a resolution threw, the result is right for %s', (_, next) => {
  const resolver = box()
    .setDefined(['id', 'size'])
    .setNormalizer('size', (_, size) => size.toUpperCase());
  const results = [];
  function Box(props) {
    try {
      // eslint-disable-next-line react-hooks/rules-of-hooks -- It throws only after its own hooks.
      results.push(useResolvedProps(resolver, props));
    } catch {
      results.push('threw');
    }
    return null;
  }
  const page = (props) => (
    <OptionsProvider check={false}>
      <Box {...props} />
    </OptionsProvider>
  );
  const view = render(page({ id: 1, size: 'sm' }));
  view.rerender(page({ id: 2, size: null }));
  view.rerender(page(next));
  expect(results).toEqual([{ id: 1, size: 'SM' }, 'threw', { id: next.id, size: next.size.toUpperCase() }]);
});

const computing = (callback) => box().setDefault('b', computed(callback)).allowRestProps();

it.each([
  ['nothing else uses', box().setDefault('b', 1).allowRestProps(), 'a'],
  ['a callback reads', computing(({ a }) => `of ${a}`).setDefined('a'), 'a'],
  ['a callback reads among the rest', computing(({ a }) => `of ${a}`), 'a'],
  ['a callback reads only now and then', computing((options) => options.c === 'y' && options.a), 'a'],
  [
    'is normalized',
    box()
      .setDefined('a')
      .setNormalizer('a', (_, a) => (a === 'y' ? 'why' : a)),
    'a',
  ],
  [
    'is merged',
    box()
      .setDefined('a')
      .setMerger('a', (lower, a) => (a === 'y' ? lower : a)),
    'a',
  ],
  ['is a class name', box(), 'className'],
  ['is an old name', box().setDefined('b').setAlias('a', 'b'), 'a'],
  ['an old name leads into', box().setDefined('a').setAlias('c', ['a', 'c']), 'a'],
  ['is removed', box().setDefined('a').remove('a'), 'a'],
  ['is a group', box().setOptions('a', (group) => group.setDefault('b', 1)), 'a'],
  [
    'a group reads',
    box()
      .setDefined('a')
      .setOptions('b', (group, { a }) => group.setDefault('of', a)),
    'a',
  ],
])('each new value is resolved, for a prop that %s', (_, resolver, name) => {
  const defaults = { [name]: 'x' };
  let result;
  function Box(props) {
    result = useResolvedProps(resolver, props, { defaults });
    return null;
  }
  const wrapper = ({ children }) => <OptionsProvider check={false}>{children}</OptionsProvider>;
  const view = render(null, { wrapper });
  for (const c of ['x', 'y']) {
    for (const value of ['x', 'y', {}, undefined, 'z']) {
      const props = { c, [name]: value };
      view.rerender(<Box {...props} />);
      expect(result).toEqual(resolveProps(resolver, props, { defaults, check: false }));
    }
  }
});
