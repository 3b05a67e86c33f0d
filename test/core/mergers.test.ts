import { chainHandlers, mergeClassNames, mergeSlotProps } from 'react-options-resolver/core';
import { describe, expect, it, vi } from 'vitest';

const otherShapes = [null, false, 0, ['a'], new Date(0)];

describe('mergeClassNames', () => {
  it('joins the strings under each key, the lower first, and changes neither layer', () => {
    const lower = Object.freeze({ root: 'a', icon: 'b', label: '', help: 'c' });
    const higher = Object.freeze({ root: 'x', icon: '', label: 'y', help: undefined, error: 'z' });
    expect(mergeClassNames(lower, higher)).toStrictEqual({ root: 'a x', icon: 'b', label: 'y', help: 'c', error: 'z' });
  });

  it('joins two strings', () => {
    expect(mergeClassNames('a', 'b')).toBe('a b');
  });

  it.each([...otherShapes, () => ({})].map((value) => [value]))('lets the higher win where a layer is %o', (other) => {
    const names = { root: 'a' };
    expect(mergeClassNames(names, other)).toBe(other);
    expect(mergeClassNames(other, names)).toBe(names);
    expect(mergeClassNames(names, { root: other }).root).toBe(other);
    expect(mergeClassNames({ root: other }, names)).toEqual(names);
  });
});

describe('mergeSlotProps', () => {
  const lower = Object.freeze({ className: 'a', style: { top: 1, left: 1 }, id: 'low', lang: 'fr', data: { a: 1 } });
  const higher = Object.freeze({ className: 'b', style: { top: 2 }, id: 'high', lang: undefined, data: { b: 1 } });
  const both = { className: 'a b', style: { left: 1, top: 2 }, id: 'high', lang: 'fr', data: { b: 1 } };

  it('combines each slot as layers do', () => {
    const merged = mergeSlotProps({ root: lower, icon: lower }, { root: higher, icon: undefined, label: higher });
    expect(merged).toStrictEqual({ root: both, icon: lower, label: higher });
  });

  it('gives a function of state if either slot is one', () => {
    const [low, high] = [vi.fn(() => lower), vi.fn(() => higher)];
    const merged = mergeSlotProps({ a: low, b: lower, c: low }, { a: higher, b: high, c: high });
    expect(low).not.toHaveBeenCalled();
    expect(Object.values(merged).map((slot) => slot({ open: true }, 2))).toStrictEqual([both, both, both]);
    expect([...low.mock.calls, ...high.mock.calls]).toEqual(Array(4).fill([{ open: true }, 2]));
  });

  it('takes a function that returns nothing as giving no props', () => {
    const { a, b } = mergeSlotProps({ a: lower, b: () => {} }, { a: () => {}, b: higher });
    expect([a(), b()]).toEqual([lower, higher]);
  });

  it.each(otherShapes.map((value) => [value]))('lets the higher win where a layer is %o', (other) => {
    const slots = { root: () => lower };
    expect(mergeSlotProps(slots, other)).toBe(other);
    expect(mergeSlotProps(other, slots)).toBe(slots);
    expect(mergeSlotProps(slots, { root: other }).root).toBe(other);
    expect(mergeSlotProps({ root: other }, slots).root).toBe(slots.root);
  });
});

it.each([mergeClassNames, mergeSlotProps])('$name takes the names of Object.prototype as plain keys', (merge) => {
  const json = '{"__proto__":{"id":"a"},"constructor":{"id":"b"}}';
  const merged = merge({}, JSON.parse(json));
  expect(JSON.stringify(merged)).toBe(json);
  expect(Object.getPrototypeOf(merged)).toBe(Object.prototype);
});

describe('chainHandlers', () => {
  it('calls the higher and then the lower with all arguments, and returns what the higher does', () => {
    const calls = [];
    const handler =
      (name) =>
      (...args) =>
        calls.push([name, ...args]) && name;
    expect(chainHandlers(handler('lower'), handler('higher'))(null, 2)).toBe('higher');
    expect(calls).toEqual([
      ['higher', null, 2],
      ['lower', null, 2],
    ]);
  });

  it('skips the lower once the event is prevented', () => {
    const lower = vi.fn();
    const event = new Event('click', { cancelable: true });
    chainHandlers(lower, (event) => event.preventDefault())(event);
    const higher = vi.fn();
    chainHandlers(lower, higher)(event);
    expect(higher).toHaveBeenCalledOnce();
    expect(lower).not.toHaveBeenCalled();
  });

  it('lets the higher win where a layer is no function, if it is given', () => {
    const handler = () => {};
    expect(chainHandlers(handler, null)).toBe(null);
    expect(chainHandlers(null, handler)).toBe(handler);
    expect(chainHandlers(handler, undefined)).toBe(handler);
  });
});
