import { renderToStaticMarkup } from 'react-dom/server';
import {
  OptionDefinitionError,
  OptionsProvider,
  OptionsResolver,
  restOf,
  useResolvedProps,
} from 'react-options-resolver';
import { describe, expect, it, vi } from 'vitest';

const tag = () => new OptionsResolver('Tag').setDefault('tone', 'calm').setAlias('kind', 'tone').allowRestProps();

describe('restOf', () => {
  it('leaves out options, aliases and removed names, and keeps all else', () => {
    const rest = { id: 'a', children: 'b', ref: { current: null }, hidden: undefined };
    const props = Object.freeze({ tone: 'loud', kind: 'loud', title: 'c', ...rest });
    expect(restOf(tag().remove('title'), props)).toStrictEqual(rest);
  });

  it('leaves out `children` once that is declared', () => {
    expect(restOf(tag().setDefined('children'), { children: 'a' })).toStrictEqual({});
  });

  it('makes a new object, of own keys only', () => {
    const props = { id: 'a' };
    expect(restOf(tag(), props)).not.toBe(props);
    expect(restOf(tag(), Object.create(props))).toStrictEqual({});
    const json = '{"__proto__":{"id":"a"},"constructor":1}';
    expect(JSON.stringify(restOf(tag(), JSON.parse(json)))).toBe(json);
  });

  it("shares a configure function's one run with the hook, and passes a theme's native props on", () => {
    const configure = vi.fn(tag);
    const Tag = (props) => <b {...restOf(configure, useResolvedProps(configure, props))} />;
    const page = (
      <OptionsProvider defaults={{ Tag: { className: 'brand', tone: 'loud' } }}>
        <Tag className="own">New</Tag>
      </OptionsProvider>
    );
    expect(renderToStaticMarkup(page)).toBe('<b class="brand own">New</b>');
    expect(configure).toHaveBeenCalledOnce();
  });

  it('refuses what is no resolver', () => {
    expect(() => restOf({ id: 'a' }, tag())).toThrow(OptionDefinitionError);
  });
});
