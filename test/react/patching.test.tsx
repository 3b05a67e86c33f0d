// A re-render in production may patch the last result prop by prop, and find half way that it has to resolve.
import { render } from '@testing-library/react';
import { OptionsProvider, useResolvedProps } from 'react-options-resolver';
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
