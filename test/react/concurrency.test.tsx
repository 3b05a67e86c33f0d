import { act, render } from '@testing-library/react';
import { startTransition, StrictMode, Suspense, useEffect, useState } from 'react';
import { computed, OptionsProvider, useResolvedProps } from 'react-options-resolver';
import { describe, expect, it, vi } from 'vitest';
import { box } from './support/rendering.js';

const resolver = box()
  .setDefined(['size', 'title', 'tone'])
  .setDefault(
    'gap',
    computed(({ size }) => size * 2),
  )
  .setOptions('pad', (pad, parent) =>
    pad.setDefault(
      'x',
      computed(() => parent.size),
    ),
  );

/** Suspends while it is `shut`, until `open` is called. */
function createGate() {
  let isOpen = false;
  let release;
  const promise = new Promise((resolve) => (release = resolve));
  function Gate({ shut }) {
    if (shut && !isOpen) throw promise;
    return null;
  }
  return { Gate, open: () => act(async () => release((isOpen = true))) };
}

describe.each([
  [true, false],
  [false, false],
  [true, true],
  [false, true],
])('with check={%s} and StrictMode %s', (check, isStrict) => {
  function start() {
    const { Gate, open } = createGate();
    const rendered = [];
    let setState;
    function Box(props) {
      const { size, gap, pad, title, tone } = useResolvedProps(resolver, props);
      const text = [size, gap, pad.x, title, tone].join(' ');
      rendered.push(text);
      return <p>{text}</p>;
    }
    function App({ onMount }) {
      const [{ shut, tone, ...props }, set] = useState({ size: 1, title: 'a', tone: 'calm' });
      useEffect(() => onMount(set), [onMount]);
      return (
        <OptionsProvider check={check} defaults={{ Box: { tone } }} onIssue="throw">
          <Suspense fallback="Loading">
            <Box {...props} />
            <Gate shut={shut} />
          </Suspense>
        </OptionsProvider>
      );
    }
    const view = render(<App onMount={(set) => void (setState = set)} />, {
      wrapper: isStrict ? StrictMode : undefined,
    });
    const change = (changes) => setState((state) => ({ ...state, ...changes }));
    return {
      open,
      rendered,
      shown: () => view.container.querySelector('p').textContent,
      now: (changes) => act(async () => change(changes)),
      later: (changes) => act(async () => startTransition(() => change(changes))),
    };
  }

  it.each([
    ['a prop that callbacks read', { size: 5 }, '5 10 5 a calm'],
    ['a prop that none reads', { title: 'z' }, '1 2 1 z calm'],
    ["a provider's default", { tone: 'loud' }, '1 2 1 a loud'],
  ])('a suspended transition of %s shows only once it commits', async (_, changes, pending) => {
    const { open, rendered, shown, now, later } = start();
    await now({});
    await later({ ...changes, shut: true });
    expect(rendered).toContain(pending);
    await now({});
    expect(shown()).toBe('1 2 1 a calm');
    await open();
    expect(shown()).toBe(pending);
  });

  it('an urgent change beside a suspended transition takes nothing from it', async () => {
    const { open, shown, now, later } = start();
    await later({ size: 5, shut: true });
    await now({ title: 'b' });
    expect(shown()).toBe('1 2 1 b calm');
    await open();
    expect(shown()).toBe('5 10 5 b calm');
  });

  it('a transition that is taken back leaves no trace', async () => {
    const { shown, later } = start();
    await later({ size: 5, tone: 'loud', shut: true });
    await later({ size: 1, tone: 'calm', title: 'b', shut: false });
    expect(shown()).toBe('1 2 1 b calm');
  });

  it('props that change behind a fallback are current when it lifts', async () => {
    const { open, shown, now } = start();
    await now({ size: 2, shut: true });
    await now({ size: 3 });
    await open();
    expect(shown()).toBe('3 6 3 a calm');
  });
});

describe('in StrictMode', () => {
  it('equal props start no effect again', () => {
    const effect = vi.fn();
    function Box(props) {
      const resolved = useResolvedProps(resolver, props);
      useEffect(() => void effect(), [resolved]);
      return null;
    }
    const view = render(<Box size={1} pad={{}} />, { wrapper: StrictMode });
    effect.mockClear();
    view.rerender(<Box size={1} pad={{}} />);
    view.rerender(<Box size={1} pad={{}} />);
    expect(effect).not.toHaveBeenCalled();
  });
});

describe('a component that sets state during render', () => {
  it('gets the props of each pass', () => {
    function Box() {
      const [size, setSize] = useState(1);
      const { gap } = useResolvedProps(resolver, { size });
      if (size < 3) setSize(size + 1);
      return gap;
    }
    expect(render(<Box />).container.textContent).toBe('6');
  });
});
