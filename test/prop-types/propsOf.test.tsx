import { Component, memo } from 'react';
import { propsOf } from 'react-options-resolver/prop-types';
import { expect, it } from 'vitest';

const defaultProps = { size: 'md', tone: 'calm', icon: 'star' };

it.each([
  ['a function', () => null],
  ['a class', class extends Component {}],
  ['a memo', memo(() => null)],
])('fills in the defaults of %s where a prop is undefined, in one lasting object', (_, type) => {
  const Tab = Object.assign(type, { defaultProps });
  const element = <Tab tone={undefined} icon={null} id="a" />;
  expect(propsOf(element)).toEqual({ size: 'md', tone: 'calm', icon: null, id: 'a' });
  expect(propsOf(element)).toBe(propsOf(element));
});

it('gives the very props of anything else', () => {
  const props = { a: 1 };
  const element = <b id="a" />;
  expect(propsOf(element)).toBe(element.props);
  expect(propsOf({ props, type: { defaultProps } })).toBe(props);
  expect([null, undefined, 'text', 0].map(propsOf)).toEqual([undefined, undefined, undefined, undefined]);
});
