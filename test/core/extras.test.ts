import { describe, expect, it, vi } from 'vitest';
import { box, issuesOf, watchConsole } from './support/resolving.js';

describe('allowExtraOptions', () => {
  it('passes undeclared input untouched, but never undefined', () => {
    const meta = { a: undefined };
    const result = box().setDefault('size', 'md').allowExtraOptions().resolve({ meta, id: null, title: undefined });
    expect(result).toStrictEqual({ size: 'md', meta, id: null });
    expect(result.meta).toBe(meta);
  });

  it('passes only what its filter admits', () => {
    const resolver = box().allowExtraOptions((name) => name.startsWith('on'));
    expect(resolver.resolve({ onClick: 1 })).toEqual({ onClick: 1 });
    expect(issuesOf(resolver, { onClick: 1, id: 2 })).toEqual(['undeclared id']);
  });

  it('ranks above setIgnoreUndefined', () => {
    const resolver = box()
      .allowExtraOptions((name) => name === 'id')
      .setIgnoreUndefined();
    expect(resolver.resolve({ id: 1, other: 2 })).toEqual({ id: 1 });
  });

  it('still checks declared options', () => {
    expect(issuesOf(box().allowExtraOptions().setDefined('a').setAllowedTypes('a', 'int'), { a: 'x' })).toEqual([
      'invalid_type a',
    ]);
  });

  it('never passes a removed name, or its alias', () => {
    const resolver = box().setDefined('a').setAlias('old', 'a').allowExtraOptions().remove('a');
    expect(issuesOf(resolver, { a: 1, old: 1 })).toEqual(['undeclared a', 'undeclared old']);
    expect(resolver.setIgnoreUndefined().resolve({ a: 1, old: 1, b: 2 })).toEqual({ b: 2 });
  });
});

describe('the typo warning', () => {
  const resolver = () => box().setDefined(['variant', 'color', 'size', 'id']).allowExtraOptions();

  it.each([
    ['Variant', 'variant'],
    ['ID', 'id'],
    ['SIZE', 'size'],
    ['varant', 'variant'],
    ['variants', 'variant'],
    ['varient', 'variant'],
    ['colour', 'color'],
  ])('takes %s for %s, and passes it all the same', (name, meant) => {
    expect(resolver().validate({ [name]: 1 })).toEqual({
      ok: true,
      value: { [name]: 1 },
      issues: [{ code: 'typo', severity: 'warning', path: [name], message: expect.stringContaining(`\`${meant}\``) }],
    });
  });

  it.each(['side', 'sizes', 'is', 'varnt', 'title'])('leaves %s alone', (name) => {
    expect(issuesOf(resolver(), { [name]: 1 })).toEqual([]);
  });

  it('is not given when the declared name is given too', () => {
    expect(issuesOf(resolver(), { colour: 1, color: 2 })).toEqual([]);
    expect(issuesOf(resolver(), { colour: 1, color: undefined })).toEqual(['typo colour']);
  });

  it('is not given with a filter', () => {
    expect(
      issuesOf(
        box()
          .setDefined('color')
          .allowExtraOptions(() => true),
        { colour: 1 },
      ),
    ).toEqual([]);
  });

  it('is no deprecation', () => {
    const onDeprecation = vi.fn();
    watchConsole();
    expect(resolver().resolve({ colour: 1 }, { onDeprecation })).toEqual({ colour: 1 });
    expect(onDeprecation).not.toHaveBeenCalled();
  });
});
