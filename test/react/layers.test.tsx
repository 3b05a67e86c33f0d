import { render } from '@testing-library/react';
import { computed, OptionsProvider, OptionsResolver, withOptions } from 'react-options-resolver';
import { describe, expect, it, vi } from 'vitest';
import { box, mount, spyView } from './support/rendering.js';

describe('layers', () => {
  it("rank props, defaults, the inner provider, the outer provider, then the resolver's default", () => {
    const from = (layer, names) => Object.fromEntries([...names].map((name) => [name, layer]));
    const { result } = mount(box().setDefaults(from('resolver', 'abcde')), from('props', 'a'), {
      defaults: from('defaults', 'ab'),
      providers: [{ Box: from('outer', 'abcd') }, { Box: from('inner', 'abc') }],
    });
    expect(result).toEqual({ a: 'props', b: 'defaults', c: 'inner', d: 'outer', e: 'resolver' });
  });

  it('look through undefined, whether its name is declared or not', () => {
    const blank = { size: undefined, other: undefined };
    const providers = [{ Box: { size: 'lg' } }, { Box: blank }, { Box: undefined }, undefined];
    const { result, issues } = mount(box().setDefault('size', 'md'), blank, { defaults: blank, providers });
    expect(result).toStrictEqual({ size: 'lg' });
    expect(issues).toEqual([]);
  });

  it.each([null, false, 0, ''])('do not look through %j', (size) => {
    expect(mount(box().setDefined('size'), { size }, { defaults: { size: 'lg' } }).result).toEqual({ size });
  });

  describe.each([
    ['defaults', (values) => ({ defaults: values })],
    ['provider', (values) => ({ providers: [{ Box: values }] })],
  ])('a value from the %s', (source, giving) => {
    it('meets a required option', () => {
      expect(mount(box().setRequired('size'), {}, giving({ size: 1 })).issues).toEqual([]);
    });

    it('is normalized, and spares the computed default', () => {
      const callback = vi.fn();
      const resolver = box()
        .setDefault('size', computed(callback))
        .setNormalizer('size', (_, size) => size * 2);
      expect(mount(resolver, {}, giving({ size: 2 })).result).toEqual({ size: 4 });
      expect(callback).not.toHaveBeenCalled();
    });

    it('is checked, and named as the source', () => {
      const resolver = box().setDefined(['size', 'old']).setAllowedTypes('size', 'int').setDeprecated('old', 'ui', '2');
      expect(mount(resolver, {}, giving({ size: 'x', old: 1, other: 1 })).issues.sort()).toEqual([
        `deprecated old from ${source}`,
        `invalid_type size from ${source}`,
        `undeclared other from ${source}`,
      ]);
    });

    it("is in a rule's given", () => {
      const seen = [];
      const resolver = box()
        .setDefaults({ a: 0, b: 0, c: 0 })
        .setAlias('old', 'b')
        .addRule((_, given) => void seen.push({ ...given }));
      mount(resolver, { a: 1 }, giving({ old: 2 }));
      expect(seen).toEqual([{ a: 1, b: 2 }]);
    });

    it('may be children, or another name that needs no declaration', () => {
      const values = { children: 'x', 'data-id': 1, 'aria-label': 'y' };
      expect(mount(box(), {}, giving(values))).toMatchObject({ result: values, issues: [] });
    });
  });
});

describe('aliases in layers', () => {
  const resolver = box()
    .setDefined(['label', 'className'])
    .setAlias('text', 'label', (text) => `${text}!`)
    .setAlias('class', 'className')
    .setOptions('pad', (pad) => pad.setDefined(['x', 'y']).setAlias('left', 'x'))
    .setAlias('padding', 'pad');

  it('let a higher old name beat a lower new one', () => {
    expect(mount(resolver, { text: 'props' }, { defaults: { label: 'defaults' } }).result.label).toBe('props!');
  });

  it('let a higher new name beat a lower old one', () => {
    expect(mount(resolver, { label: 'props' }, { providers: [{ Box: { text: 'x' } }] }).result.label).toBe('props');
  });

  it('are merged as their new names are, in groups too', () => {
    const { result } = mount(
      resolver,
      { class: 'b', padding: { left: 2 } },
      { defaults: { className: 'a', pad: { x: 1, y: 1 } } },
    );
    expect(result).toStrictEqual({ className: 'a b', pad: { x: 2, y: 1 } });
  });

  it('blame the layer that used the old name', () => {
    const strict = resolver.extend().setDeprecated('text', 'ui', '2').setAllowedTypes('label', 'int');
    const providers = [{ Box: { text: 'x' } }];
    expect(mount(strict, { label: 1 }, { providers }).issues).toEqual(['deprecated text from provider']);
    expect(mount(strict, {}, { providers }).issues).toContain('invalid_type label from provider');
  });
});

describe('a provider finds a component', () => {
  const providers = [{ Box: { a: 1 }, Tag: { b: 2 } }];

  it("by the name setting, in place of the resolver's name", () => {
    expect(mount(box().setDefined(['a', 'b']), {}, { providers, name: 'Tag' }).result).toEqual({ b: 2 });
  });

  it('by each of the names under which one resolver is used', () => {
    const { View, renders } = spyView();
    const resolver = box().setDefined(['a', 'b']);
    const [Box, Tag] = [withOptions(View, resolver), withOptions(View, resolver, { name: 'Tag' })];
    render(
      <OptionsProvider defaults={providers[0]}>
        <Box />
        <Tag />
      </OptionsProvider>,
    );
    expect(renders).toEqual([{ a: 1 }, { b: 2 }]);
  });

  it("never by a function's name or displayName", () => {
    const { View, renders } = spyView();
    View.displayName = 'Box';
    const Wrapped = withOptions(View, function Tag(resolver) {
      return resolver.setDefined(['a', 'b']);
    });
    render(
      <OptionsProvider defaults={{ ...providers[0], View: { a: 1 }, undefined: { a: 1 } }}>
        <Wrapped />
      </OptionsProvider>,
    );
    expect(renders).toEqual([{}]);
  });

  it.each(['constructor', 'toString', '__proto__'])('named %s only by an own key', (name) => {
    const resolver = new OptionsResolver(name).setDefined('a');
    expect(mount(resolver, {}, { providers: [{}] })).toMatchObject({ result: {}, issues: [] });
    expect(mount(resolver, {}, { providers: [{ [name]: { a: 1 } }] }).result).toEqual({ a: 1 });
  });
});

describe('null in a provider', () => {
  const resolver = box().setDefaults({ a: 0, b: 0 });

  it("drops every outer provider's entry for that name, and no inner one's", () => {
    const providers = [{ Box: { a: 1 } }, { Box: { a: 2 } }, { Box: null }, { Box: { b: 3 } }];
    expect(mount(resolver, {}, { providers }).result).toEqual({ a: 0, b: 3 });
  });

  it('leaves other names and the defaults setting alone', () => {
    const providers = [{ Box: { a: 1 } }, { Tag: null }];
    expect(mount(resolver, {}, { providers }).result.a).toBe(1);
    expect(mount(resolver, {}, { providers: [{ Box: null }], defaults: { a: 2 } }).result.a).toBe(2);
  });

  it('can come and go', () => {
    const under = (Box) => ({ providers: [{ Box: { a: 1 } }, { Box }] });
    const { update } = mount(resolver, {}, under(undefined));
    expect(update({}, under(null)).a).toBe(0);
    expect(update({}, under(undefined)).a).toBe(1);
  });
});
