import { InvalidOptionsError } from 'react-options-resolver/core';
import { describe, expect, it, vi } from 'vitest';
import { box, issuesOf, thrownBy } from './support/resolving.js';

const notBoth = ({ href, onClick }) => (href && onClick ? 'Give href or onClick, not both.' : undefined);
const link = () => box().setDefined(['href', 'onClick']).addRule(notBoth);

describe('a rule', () => {
  it('passes by returning undefined, and fails with its message', () => {
    expect(link().resolve({ href: '/' })).toEqual({ href: '/' });
    const error = thrownBy(() => link().resolve({ href: '/', onClick: 1 }));
    expect(error).toBeInstanceOf(InvalidOptionsError);
    expect(error.issues).toEqual([
      {
        code: 'rule',
        severity: 'error',
        path: [],
        message: expect.stringContaining('Give href or onClick, not both.'),
      },
    ]);
  });

  it('adds to the earlier ones', () => {
    expect(
      issuesOf(
        link().addRule(() => 'Never.'),
        { href: '/', onClick: 1 },
      ),
    ).toEqual(['rule', 'rule']);
  });

  it('runs last, and gets the resolved options and the input after aliases', () => {
    const seen = [];
    box()
      .addRule((options, given) => void seen.push(options.a, options.b, { ...given }))
      .setDefaults({ a: 1, b: 2, c: 3 })
      .setNormalizer('c', () => void seen.push('normalizer'))
      .setNormalizer('a', (_, value) => value * 10)
      .setAlias('old', 'a', Number)
      .resolve({ old: '5', b: undefined });
    expect(seen).toStrictEqual(['normalizer', 50, 2, { a: 5 }]);
  });

  it('finds extras in given', () => {
    const rule = vi.fn();
    box().allowExtraOptions().addRule(rule).resolve({ id: 1 });
    expect(rule.mock.calls[0][1].id).toBe(1);
  });

  it('has the path of its group or entry', () => {
    const resolver = box()
      .setOptions('main', link())
      .setOptions('more', link())
      .setOptions('more', (more) => more.setPrototype('list'));
    const both = { href: '/', onClick: 1 };
    expect(issuesOf(resolver, { main: both, more: [{}, both] })).toEqual(['rule main', 'rule more.1']);
  });

  it('is skipped only if it would read a faulty option', () => {
    const resolver = link().setAllowedTypes('href', 'string').setDefined('size').setAllowedTypes('size', 'int');
    expect(issuesOf(resolver, { href: 1, onClick: 1 })).toEqual(['invalid_type href']);
    expect(issuesOf(resolver, { href: '/', onClick: 1, size: 'x' })).toEqual(['invalid_type size', 'rule']);
  });
});

it('a rule finds no inherited name in given', () => {
  const resolver = box()
    .setDefined('toString')
    .addRule((_, given) => (given.toString ? 'Not that.' : undefined));
  expect(issuesOf(resolver, {})).toEqual([]);
  expect(issuesOf(resolver, { toString: 1 })).toEqual(['rule']);
});
