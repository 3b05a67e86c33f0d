import { computed, OptionsResolver } from 'react-options-resolver/core';
import { describe, expect, it } from 'vitest';
import { box, issuesOf, thrownBy } from './support/resolving.js';

describe('extend', () => {
  const base = () =>
    box()
      .setDefault('size', 'md')
      .setAllowedTypes('size', 'string')
      .setAllowedValues('size', ['sm', 'md'])
      .setAlias('scale', 'size')
      .setDeprecated('scale', 'acme-ui', '2.0')
      .setOptions('pad', (pad) => pad.setDefault('x', 0))
      .allowExtraOptions((name) => name === 'id')
      .addRule((options) => (options.id === 0 ? 'No zero.' : undefined));

  it('copies the whole declaration', () => {
    const source = base();
    const extended = source.extend();
    expect(extended).toBeInstanceOf(OptionsResolver);
    expect(extended).not.toBe(source);
    expect(extended.resolve({ id: 1 })).toEqual({ id: 1, size: 'md', pad: { x: 0 } });
    expect(issuesOf(extended, { scale: 'xl', id: 0, nope: 1 })).toEqual([
      'deprecated scale',
      'invalid_value size',
      'rule',
      'undeclared nope',
    ]);
    expect(box().setIgnoreUndefined().extend().resolve({ a: 1 })).toEqual({});
  });

  it('gives a copy whose changes reach neither its source nor a sibling', () => {
    const source = base();
    const sibling = source.extend();
    source
      .extend()
      .setRequired('icon')
      .setDefault('size', 'sm')
      .addAllowedTypes('size', 'int')
      .addAllowedValues('size', 'xl')
      .addNormalizer('size', () => 'changed')
      .setOptions('pad', (pad) => pad.setDefault('y', 1))
      .addRule(() => 'Never.')
      .remove('scale')
      .allowExtraOptions()
      .validate({});
    for (const resolver of [source, sibling]) {
      expect(resolver.resolve()).toEqual({ size: 'md', pad: { x: 0 } });
      expect(issuesOf(resolver, { scale: 'xl', nope: 1 })).toEqual([
        'deprecated scale',
        'invalid_value size',
        'undeclared nope',
      ]);
      expect(issuesOf(resolver, { size: 1 })).toEqual(['invalid_type size']);
    }
  });

  it('lets a computed default build on the inherited one', () => {
    const extended = base()
      .extend()
      .setDefault(
        'size',
        computed((_, previous) => previous().replace('md', 'sm')),
      );
    expect(extended.resolve().size).toBe('sm');
  });

  it("runs inherited callbacks against the copy's options", () => {
    const source = box()
      .setDefault('a', 1)
      .setOptions('group', (group, parent) =>
        group.setDefault(
          'x',
          computed(() => parent.a),
        ),
      );
    const extended = source.extend().setDefault('a', 2);
    expect([source, extended, source].map((resolver) => resolver.resolve().group.x)).toEqual([1, 2, 1]);
  });

  it("has the name that it is given, or else its source's", () => {
    const messageOf = (resolver) => thrownBy(() => resolver.resolve({ nope: 1 })).message;
    expect(messageOf(box().extend('Card'))).toContain('Card');
    expect(messageOf(box().extend('Card'))).not.toContain('Box');
    expect(messageOf(box().extend('Card').extend())).toContain('Card');
  });

  describe('with an option removed', () => {
    const source = () =>
      box()
        .setDefault('label', 'text')
        .setDefault(
          'title',
          computed((options) => options.label ?? 'none'),
        );

    it('has inherited callbacks read it as undefined, in later copies too', () => {
      const extended = source().extend().remove('label');
      expect(extended.resolve()).toEqual({ title: 'none' });
      expect(extended.extend().resolve()).toEqual({ title: 'none' });
    });

    it('does not read it from the input', () => {
      const extended = source().extend().remove('label').allowExtraOptions().setIgnoreUndefined();
      expect(extended.resolve({ label: 'given' })).toEqual({ title: 'none' });
    });

    it('can declare it again', () => {
      expect(source().extend().remove('label').extend().setDefined('label').resolve({ label: 'a' })).toEqual({
        label: 'a',
        title: 'a',
      });
    });
  });
});
