import { act, render } from '@testing-library/react';
import { Suspense } from 'react';
import { computed, OptionsProvider, useResolvedProps } from 'react-options-resolver';
import { describe, expect, it } from 'vitest';
import { countAlive } from '../core/support/heap.js';
import { box, mount } from './support/rendering.js';

const showing = (name) =>
  computed((options) => {
    const shown = options.rows.filter((row) => row !== options[name]);
    return () => shown;
  });
const rotating = (resolver) =>
  resolver
    .setDefined(['a', 'b', 'c', 'payload'])
    .setDefaults({ rows: [1], ofA: showing('a'), ofB: showing('b'), ofC: showing('c') });

it.each([
  ['at the top', rotating(box()), (props) => props],
  [
    'in an entry',
    box().setOptions('list', (entry) => rotating(entry.setPrototype('list'))),
    (props) => ({ list: [props] }),
  ],
])(
  'a mounted component lets go of its earlier props, though functions %s hold `options`',
  async (_, resolver, place) => {
    const { update } = mount(resolver, {});
    const counts = { a: 0, b: 0, c: 0 };
    const references = Array.from({ length: 60 }, (_, index) => {
      const payload = {};
      counts['abc'[index % 3]]++;
      update(place({ ...counts, payload }));
      return new WeakRef(payload);
    });
    // Each of the three functions holds the render that made it.
    expect(await countAlive(references.slice(0, -4))).toBe(0);
  },
);

it('a default follows both `options.x` and `parent.x`', () => {
  const resolver = box()
    .setDefined('x')
    .setOptions('pad', (pad, parent) =>
      pad.setDefined('x').setDefault(
        'both',
        computed((options) => [options.x, parent.x]),
      ),
    );
  const { update } = mount(resolver, { x: 1, pad: { x: 1 } });
  expect(update({ x: 2, pad: { x: 1 } }).pad.both).toEqual([1, 2]);
  expect(update({ x: 2, pad: { x: 3 } }).pad.both).toEqual([3, 2]);
});

describe.each([true, false])('with check={%s}, after a render whose normalizer suspended', (check) => {
  it.each([
    ['the props from before', { id: 'a', size: 'sm' }, 'a SM'],
    ['the props that suspended', { id: 'b', size: 'lg' }, 'b LG'],
    ['a part of each', { id: 'b', size: 'sm' }, 'b SM'],
  ])('the hook is right for %s', async (_, next, expected) => {
    let isLoading = false;
    const { promise, resolve } = withResolvers();
    const resolver = box()
      .setDefined(['id', 'size'])
      .setNormalizer('size', (_, size) => {
        if (isLoading) throw promise;
        return size.toUpperCase();
      });
    function Box(props) {
      const { id, size } = useResolvedProps(resolver, props);
      return `${id} ${size}`;
    }
    const page = (props) => (
      <OptionsProvider check={check}>
        <Suspense fallback="Loading">
          <Box {...props} />
        </Suspense>
      </OptionsProvider>
    );
    const view = render(page({ id: 'a', size: 'sm' }));
    isLoading = true;
    await act(async () => view.rerender(page({ id: 'b', size: 'lg' })));
    expect(view.container.textContent).toContain('Loading');
    isLoading = false;
    await act(async () => {
      view.rerender(page(next));
      resolve();
    });
    expect(view.container.textContent).toBe(expected);
  });
});

function withResolvers() {
  let resolve;
  const promise = new Promise((done) => (resolve = done));
  return { promise, resolve };
}
