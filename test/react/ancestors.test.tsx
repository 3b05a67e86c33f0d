import { computed, OptionsResolver } from 'react-options-resolver';
import { describe, expect, it } from 'vitest';
import { box, mount } from './support/rendering.js';

const button = new OptionsResolver('Button').setDefined(['size', 'tone', 'className']).setAlias('scale', 'size');
const iconButton = button.extend('IconButton');
const closeButton = iconButton.extend('CloseButton');

/** The props of a bare component under providers, outermost first. They must cause no issue. */
function under(resolver, ...providers) {
  const { result, issues } = mount(resolver, {}, { providers });
  expect(issues).toEqual([]);
  return result;
}

describe("a provider's defaults for an ancestor", () => {
  it('reach its descendants, below those of nearer ones', () => {
    const defaults = {
      CloseButton: { className: 'close' },
      Button: { className: 'button', size: 1, tone: 1 },
      IconButton: { className: 'icon', size: 2 },
    };
    expect(under(closeButton, defaults)).toEqual({ className: 'button icon close', size: 2, tone: 1 });
  });

  it("rank above an outer provider's defaults for the descendant", () => {
    expect(under(iconButton, { IconButton: { size: 'outer' } }, { Button: { size: 'inner' } }).size).toBe('inner');
  });

  it("beat the ancestor's own default", () => {
    const resolver = button.extend('Base').setDefault('size', 'md').extend('Tag');
    expect(under(resolver, { Base: { size: 'lg' } }).size).toBe('lg');
  });

  it.each(['size', 'scale'])('do not give %s to a descendant that removed the option', (name) => {
    const resolver = button.extend('Tag').remove('size');
    expect(under(resolver, { Button: { [name]: 'lg', tone: 1 } })).toEqual({ tone: 1 });
    expect(under(resolver.extend('Chip'), { Button: { [name]: 'lg' } })).toEqual({});
  });

  it.each(['size', 'scale'])('do not give %s to a descendant with a default of its own', (name) => {
    for (const own of ['sm', computed(() => 'sm')]) {
      const resolver = button.extend('Tag').setDefault('size', own);
      expect(under(resolver, { Button: { [name]: 'lg', tone: 1 } })).toEqual({ size: 'sm', tone: 1 });
    }
  });

  it('stop at the descendant that set a default, whose own defaults go on', () => {
    const chip = button.extend('Tag').setDefault('size', 'sm').extend('Chip');
    expect(under(chip, { Button: { size: 'lg' } }).size).toBe('sm');
    expect(under(chip, { Tag: { size: 'lg' } }).size).toBe('lg');
    expect(under(chip, { Chip: { size: 'lg' } }).size).toBe('lg');
  });

  it('reach an option that a descendant only narrowed', () => {
    expect(under(button.extend('Tag').setAllowedTypes('size', 'int'), { Button: { size: 1 } }).size).toBe(1);
  });

  it('still reach a descendant whose name is replaced', () => {
    const providers = [{ Button: { size: 1 }, IconButton: { tone: 2 }, Fancy: { className: 'fancy' } }];
    expect(mount(iconButton, {}, { providers, name: 'Fancy' }).result).toEqual({ size: 1, className: 'fancy' });
  });

  it('count once where a copy has the same name', () => {
    expect(under(button.extend(), { Button: { className: 'a' } }).className).toBe('a');
    expect(under(iconButton.extend('Button'), { Button: { className: 'a' } }).className).toBe('a');
  });

  it("go through the descendant's merger", () => {
    const resolver = button.extend('Tag').setMerger('size', (lower, higher) => `${lower}<${higher}`);
    const providers = [
      { Tag: { size: 2 }, Button: { size: 1 } },
      { Tag: { size: 4 }, Button: { size: 3 } },
    ];
    expect(under(resolver, ...providers).size).toBe('1<2<3<4');
  });

  it("are dropped by null for the ancestor's name, and only by that", () => {
    const outer = { Button: { size: 1 }, IconButton: { tone: 2 } };
    expect(under(iconButton, outer, { Button: null })).toEqual({ tone: 2 });
    expect(under(iconButton, outer, { IconButton: null })).toEqual({ size: 1 });
  });
});

describe("a provider's defaults for a descendant", () => {
  it('reach neither its ancestor nor a sibling', () => {
    expect(under(button, { IconButton: { size: 1 } })).toEqual({});
    expect(under(button.extend('Tag'), { IconButton: { size: 1 } })).toEqual({});
  });

  it('are reported and dropped where they give an option that it removed', () => {
    const { result, issues } = mount(button.extend('Tag').remove('size'), {}, { providers: [{ Tag: { size: 1 } }] });
    expect(result).toEqual({});
    expect(issues).toEqual(['undeclared size from provider']);
  });
});

it("an ancestor's defaults reach a copy that gets its name from the name setting", () => {
  const resolver = box().setDefined(['a', 'b']).extend().setDefault('b', 'own');
  expect(mount(resolver, {}, { name: 'Fancy', providers: [{ Box: { a: 1, b: 1 } }] }).result).toEqual({
    a: 1,
    b: 'own',
  });
});
