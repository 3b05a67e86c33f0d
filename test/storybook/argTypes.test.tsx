import { composeStory } from '@storybook/react-vite';
import { render } from '@testing-library/react';
import { type } from 'arktype';
import { memo } from 'react';
import { computed, OptionsResolver, useResolvedProps, withOptions } from 'react-options-resolver';
import { decorators } from 'react-options-resolver/storybook/preview';
import * as v from 'valibot';
import { z } from 'zod';
import { setUpAddon, storyOf } from './support.js';

setUpAddon();

const View = () => null;
const argTypesOf = (resolver, story) => storyOf(withOptions(View, resolver), story).argTypes;
/** The row of one option, `x`, declared by a `define` chain. */
const rowOf = (declare, story) => argTypesOf(declare(new OptionsResolver().define('x')).end(), story).x;
const controlOf = ({ control }) => (control.disable ? 'none' : control.type);

describe('controls', () => {
  it.each([
    ['string', 'text'],
    ['bool', 'boolean'],
    ['boolean', 'boolean'],
    ['number', 'number'],
    ['float', 'number'],
    ['integer', 'number'],
    ['scalar', 'text'],
    ['node', 'text'],
    ['null | string', 'text'],
    ['function|bool', 'boolean'],
    ['array', 'object'],
    ['string[]', 'object'],
    ['(string|int)[]', 'object'],
    ['int[][]', 'object'],
    ['object', 'object'],
    ['any', 'object'],
    [Date, 'date'],
    ['function', 'none'],
    ['callable', 'none'],
    ['function[]', 'none'],
    ['element', 'none'],
    ['elementType', 'none'],
    ['symbol', 'none'],
    ['bigint', 'none'],
    [RegExp, 'none'],
  ])('the type %s gets the control %s', (allowed, control) => {
    expect(controlOf(rowOf((x) => x.allowedTypes(allowed)))).toBe(control);
  });

  it('steps a whole number by one', () => {
    expect(rowOf((x) => x.allowedTypes('int')).control).toMatchObject({ type: 'number', step: 1 });
    expect(rowOf((x) => x.allowedTypes('number')).control.step).toBeUndefined();
  });

  it('offers up to five allowed values as radio buttons, and more in a select', () => {
    expect(rowOf((x) => x.allowedValues('a', 'b', null))).toMatchObject({
      control: { type: 'radio' },
      options: ['a', 'b', null],
    });
    expect(controlOf(rowOf((x) => x.allowedValues(1, 2, 3, 4, 5, 6)))).toBe('select');
    expect(controlOf(rowOf((x) => x.allowedValues(true, false)))).toBe('boolean');
  });

  it('passes the very value that was chosen, also one that JSON cannot hold', async () => {
    const values = [{ id: 1 }, { id: 1 }, <b />, 1, '1', Infinity];
    const seen = [];
    const Choice = withOptions(
      ({ x }) => void seen.push(x),
      new OptionsResolver().setDefined('x').setAllowedValues('x', values),
    );
    for (const x of storyOf(Choice).argTypes.x.options) await storyOf(Choice, { args: { x } }).run();
    expect(seen).toHaveLength(values.length);
    values.forEach((value, index) => expect(seen[index]).toBe(value));
  });

  it('offers a value that JSON can hold as itself, so that a story’s arg is shown as chosen and stays as it is', () => {
    expect(rowOf((x) => x.allowedValues('auto', '', Infinity, 'Infinity'))).toMatchObject({
      options: ['auto', '', 'Infinity (3)', 'Infinity'],
      mapping: { 'Infinity (3)': Infinity },
      control: { labels: { '': '""' } },
    });
  });

  it('goes by the types where a predicate allows more than the listed values', () => {
    const row = rowOf((x) => x.allowedTypes('int').allowedValues(0, (value) => value > 9));
    expect(controlOf(row)).toBe('number');
    expect(row.options).toBeUndefined();
  });

  it('reads a schema that can give its JSON Schema', () => {
    expect(rowOf((x) => x.allowedValues(z.enum(['a', 'b']).nullable())).options).toEqual(['a', 'b', null]);
    expect(rowOf((x) => x.allowedValues(type("'a' | 'b'"))).options).toEqual(['a', 'b']);
    expect(rowOf((x) => x.allowedValues(z.int())).control).toMatchObject({ type: 'number', step: 1 });
  });

  it('falls back on the types for any other schema', () => {
    expect(controlOf(rowOf((x) => x.allowedTypes('string').allowedValues(v.string())))).toBe('text');
    expect(controlOf(rowOf((x) => x.allowedTypes(Date).allowedValues(z.date())))).toBe('date');
  });

  it('goes by the default, or the arg, where there are no types or several', () => {
    expect(controlOf(rowOf((x) => x.default(false)))).toBe('boolean');
    expect(controlOf(rowOf((x) => x.default(() => {})))).toBe('none');
    expect(controlOf(rowOf((x) => x, { args: { x: 3 } }))).toBe('number');
    expect(controlOf(rowOf((x) => x.allowedTypes('string|int').default(3)))).toBe('number');
    expect(controlOf(rowOf((x) => x.allowedTypes('node'), { args: { x: <b /> } }))).toBe('none');
  });

  it('keeps the declared control for a wrong arg, so that it can be mended', () => {
    expect(controlOf(rowOf((x) => x.allowedTypes('string'), { args: { x: 3 } }))).toBe('text');
  });

  it('lets the colour matcher apply', () => {
    const parameters = { controls: { matchers: { color: /^x$/ } } };
    expect(controlOf(rowOf((x) => x.allowedTypes('string'), { parameters }))).toBe('color');
  });

  it('gives none to a story that takes no args', () => {
    expect(rowOf((x) => x.allowedValues('a', 'b'), { render: () => null }).control).toBeUndefined();
  });

  it('turns the timestamp of the date control into a Date', () => {
    const When = withOptions(
      ({ at }) => at.toISOString(),
      new OptionsResolver().setDefined('at').setAllowedTypes('at', Date),
    );
    const Story = storyOf(When);
    expect(render(<Story at={0} />).container.textContent).toBe('1970-01-01T00:00:00.000Z');
  });

  it("does so without the context's argTypes, which Storybook 11 takes away", () => {
    const When = withOptions(
      ({ at }) => at.toISOString(),
      new OptionsResolver().setDefined('at').setAllowedTypes('at', Date),
    );
    const withoutArgTypes = (story, context) =>
      decorators[0](story, {
        ...context,
        get argTypes() {
          throw new Error('argTypes were read.');
        },
      });
    const Story = composeStory({}, { title: 'Test', component: When, decorators: [withoutArgTypes] });
    expect(render(<Story at={0} />).container.textContent).toBe('1970-01-01T00:00:00.000Z');
  });

  it('turns the empty object that the JSON editor starts with into a list, unless the story gave it', () => {
    const List = withOptions(
      ({ tags }) => JSON.stringify(tags),
      new OptionsResolver().setDefined('tags').setAllowedTypes('tags', 'string[]'),
    );
    const Story = storyOf(List);
    expect(render(<Story tags={{}} />).container.textContent).toBe('[]');
    expect(render(storyOf(List, { args: { tags: {} } })()).container.textContent).toBe('{}');
  });

  it('gives an alias the control of its option, unless a map changes the value', () => {
    const { scale, small } = argTypesOf(
      new OptionsResolver()
        .setDefined('size')
        .setAllowedValues('size', ['sm', 'lg'])
        .setAlias('scale', 'size')
        .setAlias('small', 'size', (small) => (small ? 'sm' : 'lg')),
      { args: { small: true } },
    );
    expect(scale).toMatchObject({ options: ['sm', 'lg'], description: 'Another name for `size`.' });
    expect(controlOf(small)).toBe('boolean');
  });
});

describe('the docs table', () => {
  it('shows the info, the values and the default, and leaves args empty', () => {
    const resolver = new OptionsResolver().define('x').default('md').allowedValues('sm', 'md').info('Its size.').end();
    const Story = storyOf(withOptions(View, resolver));
    expect(Story.argTypes.x).toMatchObject({
      description: 'Its size.',
      table: { type: { summary: '"sm" | "md"' }, defaultValue: { summary: '"md"' } },
    });
    expect(Story.args).toEqual({});
  });

  it('marks an option as required only if it has no default', () => {
    expect(rowOf((x) => x.required()).type.required).toBe(true);
    expect(rowOf((x) => x.required().default(1)).type.required).toBe(false);
    expect(rowOf((x) => x).type.required).toBe(false);
  });

  it('marks a computed default without running it', () => {
    const compute = vi.fn();
    expect(rowOf((x) => x.default(computed(compute))).table.defaultValue).toEqual({ summary: 'computed' });
    expect(compute).not.toHaveBeenCalled();
  });

  it('marks a deprecation, and sets apart only what is always deprecated', () => {
    expect(rowOf((x) => x.deprecated('ui', '2.0', 'Drop %name%.')).table).toMatchObject({
      category: 'Deprecated',
      jsDocTags: { deprecated: 'since ui 2.0. Drop x.' },
    });
    const { table } = rowOf((x) => x.deprecated('ui', '2.0', () => ''));
    expect(table.jsDocTags.deprecated).toBe('in some cases, since ui 2.0.');
    expect(table.category).toBeUndefined();
  });

  it('keeps info as text, apart from code', () => {
    expect(rowOf((x) => x.info('A <b> or `<i>`, 2*3*4')).description).toBe('A \\<b\\> or `<i>`, 2\\*3\\*4');
  });

  it('lists the options of a group, and ends a recursive one', () => {
    function items(item) {
      return item
        .setPrototype('list')
        .define('label')
        .required()
        .allowedTypes('string')
        .info('Its text.')
        .end()
        .setOptions('badge', (badge) => badge.setDefault('max', 99))
        .setOptions('items', items);
    }
    const row = argTypesOf(new OptionsResolver().setOptions('items', items)).items;
    expect(controlOf(row)).toBe('object');
    expect(row.table.type.summary).toBe('{ label, badge, items }[]');
    expect(row.table.type.detail.split('\n')).toEqual([
      '{',
      '  // Its text.',
      '  label: string',
      '  badge?: {',
      '    max?: number = 99',
      '  }',
      '  items?: { /* recursive */ }[]',
      '}[]',
    ]);
  });

  it('keeps the order of declaration, with other rows last', () => {
    const argTypes = argTypesOf(new OptionsResolver().setDefined(['b', 'constructor', 'a']), {
      argTypes: { other: {}, a: {} },
    });
    expect(Object.keys(argTypes)).toEqual(['b', 'constructor', 'a', 'other']);
  });
});

describe('ranking', () => {
  const resolver = new OptionsResolver()
    .define('size')
    .default('md')
    .allowedValues('sm', 'md')
    .info('From the resolver.')
    .define('count')
    .allowedTypes('int')
    .define('plain')
    .end();
  const prop = { required: true, description: 'From docgen.', tsType: { name: 'string' } };
  const Sized = Object.assign(withOptions(View, resolver), {
    __docgenInfo: { props: { size: { ...prop, defaultValue: { value: "'old'" } }, plain: prop, other: prop } },
  });

  it('puts the resolver above docgen, which fills the gaps', () => {
    const { size, plain, other } = storyOf(Sized).argTypes;
    expect(size).toMatchObject({
      description: 'From the resolver.',
      type: { name: 'enum', required: false },
      table: { defaultValue: { summary: '"md"' } },
    });
    expect(plain).toMatchObject({ description: 'From docgen.', control: { type: 'text' }, type: { required: false } });
    expect(other).toMatchObject({ description: 'From docgen.', type: { required: true } });
  });

  it('puts the user above the resolver, field by field', () => {
    const size = { description: 'Mine.', control: 'select', table: { category: 'Looks' } };
    expect(storyOf(Sized, { argTypes: { size } }).argTypes.size).toMatchObject({
      description: 'Mine.',
      control: { type: 'select' },
      options: ['sm', 'md'],
      table: { category: 'Looks', defaultValue: { summary: '"md"' } },
    });
  });

  it('lets the user refine a control, turn it off, or change the type', () => {
    const count = (argType) => storyOf(Sized, { argTypes: { count: argType } }).argTypes.count;
    expect(count({ control: { max: 9 } }).control).toMatchObject({ type: 'number', step: 1, max: 9 });
    expect(controlOf(count({ control: false }))).toBe('none');
    expect(controlOf(count({ type: 'boolean' }))).toBe('boolean');
  });

  it('keeps the control when the user only marks an option as required', () => {
    const { count } = storyOf(Sized, { argTypes: { count: { type: { required: true } } } }).argTypes;
    expect(count).toMatchObject({ type: { name: 'number', required: true }, control: { step: 1 } });
  });
});

describe('finding the resolver', () => {
  const resolver = new OptionsResolver().setDefined('x');
  const names = (component, optionsResolver) =>
    Object.keys(composeStory({}, { title: 'Test', component, parameters: { optionsResolver } }).argTypes);

  it('looks at the component, through memo too', () => {
    expect(names(Object.assign(() => null, { resolver }))).toEqual(['x']);
    expect(names(memo(withOptions(View, resolver)))).toEqual(['x']);
  });

  it('prefers the parameter', () => {
    expect(names(withOptions(View, resolver), { resolver: new OptionsResolver().setDefined('y') })).toEqual(['y']);
  });

  it('shares one run of a configure function with the component', () => {
    const configure = vi.fn((options) => options.setDefault('x', 'default'));
    const Hooked = (props) => useResolvedProps(configure, props).x;
    Hooked.resolver = configure;
    const Story = storyOf(Hooked);
    expect(render(<Story />).container.textContent).toBe('default');
    expect(Object.keys(Story.argTypes)).toEqual(['x']);
    expect(configure).toHaveBeenCalledOnce();
  });

  it('leaves a story alone that has none, or that disables the addon', () => {
    expect(names(View)).toEqual([]);
    expect(names(Object.assign(() => null, { resolver: { of: 'another library' } }))).toEqual([]);
    expect(names(withOptions(View, resolver), { disable: true })).toEqual([]);
  });

  it('names a parameter that is no resolver', () => {
    expect(() => names(View, { resolver: 'Button' })).toThrow(
      'parameters.optionsResolver.resolver must be an OptionsResolver or a configure function, but is "Button".',
    );
  });
});
