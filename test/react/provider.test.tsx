import { act, render } from '@testing-library/react';
import { createRef, useEffect, useState } from 'react';
import { OptionsProvider, OptionsResolverError, withOptions } from 'react-options-resolver';
import { describe, expect, it, vi } from 'vitest';
import { nest } from '../core/support/data.js';
import { box, expectCrash, mount, spyView } from './support/rendering.js';

const resolver = box().setDefined('value');

/** The props of each render of a consumer that only its provider can re-render, as that gets each set of props. */
function rendersUnder(...providerProps) {
  const { View, renders } = spyView();
  const Box = withOptions(View, resolver);
  const child = (
    <OptionsProvider>
      <Box />
    </OptionsProvider>
  );
  const view = render(null);
  for (const props of providerProps) view.rerender(<OptionsProvider {...props}>{child}</OptionsProvider>);
  return renders;
}

const giving = (value) => ({ defaults: { Box: { value } } });

function cyclic(leaf) {
  const value = { list: [], leaf };
  value.list.push(value);
  return value;
}

describe('inline defaults', () => {
  it.each([
    ['plain objects and arrays', () => ({ a: [1, { b: NaN }], c: null })],
    ['objects with no prototype', () => Object.assign(Object.create(null), { a: 1 })],
    ['a cycle', () => cyclic(1)],
    ['a very deep object', () => nest('a', 20_000)],
    ['a subtree shared a trillion times', () => Array.from({ length: 40 }).reduce((inner) => [inner, inner], [])],
  ])('re-render no consumer for equal %s', (_, create) => {
    expect(rendersUnder(giving(create()), giving(create())).length).toBe(1);
  });

  it.each([
    ['a value deep inside', { a: [{ b: 1 }] }, { a: [{ b: 2 }] }],
    ['an added key', { a: 1 }, { a: 1, b: 2 }],
    ['a dropped key', { a: 1, b: 2 }, { a: 1 }],
    ['a renamed key that holds undefined', { a: undefined }, { b: undefined }],
    ['the length of an array', [], Array(1)],
    ['an array for an object', { 0: 'a' }, ['a']],
    ['a value in a cycle', cyclic(1), cyclic(2)],
    ['another ref', createRef(), createRef()],
    ['another ref inside', { a: { current: 1 } }, { a: { current: 1 } }],
    ['another date', new Date(0), new Date(1)],
    ['another map', new Map(), new Map([[1, 1]])],
    ['another function', () => 1, () => 1],
    ['another element', <b key="a" />, <b key="a" />],
  ])('reach the consumer with %s', (_, before, after) => {
    expect(rendersUnder(giving(before), giving(after)).at(-1).value).toBe(after);
  });

  it('may come and go', () => {
    expect(rendersUnder({}, giving(1), { defaults: {} }, giving(2), {})).toEqual([
      {},
      { value: 1 },
      {},
      { value: 2 },
      {},
    ]);
  });

  it.each([['lg'], [['lg']], [false]])('cannot give a component %j', (Box) => {
    expectCrash();
    expect(() => rendersUnder({ defaults: { Box } })).toThrow(OptionsResolverError);
  });
});

describe('an inline onIssue', () => {
  it('re-renders no consumer', () => {
    expect(rendersUnder({ onIssue() {} }, { onIssue() {} })).toHaveLength(1);
  });

  it('is the latest one by the time a consumer reports', () => {
    const Box = withOptions(() => null, resolver);
    function Toggle() {
      const [isOn, setOn] = useState();
      return (
        <button onClick={() => setOn(true)}>
          <Box other={isOn} />
        </button>
      );
    }
    const [first, second] = [vi.fn(), vi.fn()];
    const child = <Toggle />;
    const view = render(<OptionsProvider onIssue={first}>{child}</OptionsProvider>);
    view.rerender(<OptionsProvider onIssue={second}>{child}</OptionsProvider>);
    act(() => view.getByRole('button').click());
    expect([first.mock.calls.length, second.mock.calls.length]).toEqual([0, 1]);
  });
});

describe('a provider', () => {
  it('never remounts its children, and adds no markup', () => {
    const mounted = vi.fn();
    function View() {
      useEffect(() => void mounted(), []);
      return <b />;
    }
    const Box = withOptions(View, resolver);
    const view = render(null);
    for (const props of [
      {},
      giving(1),
      { onIssue() {} },
      { onIssue: 'throw' },
      { check: false },
      { check: true },
      {},
    ]) {
      view.rerender(
        <OptionsProvider {...props}>
          <Box />
        </OptionsProvider>,
      );
    }
    expect(mounted).toHaveBeenCalledTimes(1);
    expect(view.container.innerHTML).toBe('<b></b>');
  });

  it('reaches no component beside it', () => {
    const Box = withOptions(({ value = '-' }) => value, resolver);
    const view = render(
      <>
        <OptionsProvider {...giving('a')}>
          <Box />
        </OptionsProvider>
        <Box />
        <OptionsProvider {...giving('b')}>
          <Box />
        </OptionsProvider>
      </>,
    );
    expect(view.container.textContent).toBe('a-b');
  });
});

it("a provider's record and style follow the order of their keys", () => {
  const resolver = box()
    .setDefined('style')
    .setOptions('tabs', (tab) => tab.setPrototype('record'));
  const { update } = mount(
    resolver,
    {},
    { providers: [{ Box: { tabs: { a: {}, b: {} }, style: { margin: 0, marginTop: 1 } } }] },
  );
  const { tabs, style } = update(
    {},
    { providers: [{ Box: { tabs: { b: {}, a: {} }, style: { marginTop: 1, margin: 0 } } }] },
  );
  expect([...Object.keys(tabs), ...Object.keys(style)]).toEqual(['b', 'a', 'marginTop', 'margin']);
});

it("a provider's value follows a change under a symbol key", () => {
  const key = Symbol('key');
  const giving = (value) => ({ providers: [{ Box: { value: { [key]: value } } }] });
  expect(mount(box().setDefined('value'), {}, giving(1)).update({}, giving(2)).value[key]).toBe(2);
});
