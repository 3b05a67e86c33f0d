import { act, render } from '@testing-library/react';
import { Suspense } from 'react';
import { resolveProps } from 'react-options-resolver';
import { expect, it } from 'vitest';
import { box, mount, Probe } from './support/rendering.js';

const isLocal = (href) => href.startsWith('/');
const link = () => box().setDefined('href');
const schema = { '~standard': { validate: (href) => ({ issues: isLocal(href) ? undefined : [] }) } };

it.each([
  ['a predicate', link().setAllowedValues('href', isLocal), 'invalid_value href from props'],
  ['a schema', link().setAllowedValues('href', schema), 'invalid_value href from props'],
  ['a rule', link().addRule(({ href }) => (isLocal(href) ? undefined : 'Not local.')), 'rule from props'],
  [
    "a deprecation's callback",
    link().setDeprecated('href', 'ui', '2', (_, href) => (isLocal(href) ? '' : 'Going.')),
    'invalid_value href from props',
  ],
])('an exception from %s is an issue in React, and the props are those of production', (_, resolver, issue) => {
  const { result, issues } = mount(resolver, { href: null });
  expect([result, issues]).toEqual([{ href: null }, [issue]]);
  expect(() => resolver.validate({ href: null })).toThrow(TypeError);
});

it('the issue quotes the exception', () => {
  const fail = () => {
    throw new RangeError('Mine.');
  };
  const resolver = link()
    .setAllowedValues('href', fail)
    .setOptions('pad', (pad) => pad.addRule(fail))
    .addRule(fail);
  const messages = [];
  resolveProps(resolver, { href: 1 }, { onIssue: ({ message }) => messages.push(message) });
  expect(messages).toEqual([
    '`href` could not be checked: Mine.',
    '`pad`: A rule could not be checked: Mine.',
    'A rule could not be checked: Mine.',
  ]);
});

it('a promise that a check throws suspends', async () => {
  const resolver = link().setAllowedValues('href', () => {
    throw new Promise(() => {});
  });
  const page = (
    <Suspense fallback="Loading">
      <Probe resolver={resolver} props={{ href: '/' }} />
    </Suspense>
  );
  expect((await act(async () => render(page))).container.textContent).toBe('Loading');
});
