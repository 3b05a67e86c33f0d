import { OptionsResolver, withOptions } from 'react-options-resolver';
import { z } from 'zod';
import { setUpAddon, storyOf } from './support.js';

setUpAddon();

const argTypesOf = (resolver, story) =>
  storyOf(
    withOptions(() => null, resolver),
    story,
  ).argTypes;
const rowOf = (declare, story) => argTypesOf(declare(new OptionsResolver().define('x')).end(), story).x;
const controlOf = ({ control }) => (control.disable ? 'none' : control.type);

describe('the control that a story asks for', () => {
  const mapping = { star: <b /> };

  it.each([
    ['element', { options: ['star'], mapping }, 'select'],
    ['element', { mapping }, 'select'],
    ['element', { options: ['star'], mapping, control: { labels: { star: 'A star' } } }, 'select'],
    ['element', { options: ['star'], mapping, control: 'radio' }, 'radio'],
    ['element', { options: ['star'], mapping, control: false }, 'none'],
    ['function', { options: ['log'], mapping: { log() {} } }, 'select'],
    ['node', { options: ['star'], mapping }, 'select'],
    ['int', { options: [1, 2] }, 'select'],
    [Date, { options: ['epoch'], mapping: { epoch: new Date(0) } }, 'select'],
    ['element[]', { options: ['star'], mapping }, 'multi-select'],
    ['element[]', { options: ['none'], mapping: { none: [] } }, 'select'],
  ])('is shown for the type %s with %o', (type, x, control) => {
    expect(controlOf(rowOf((option) => option.allowedTypes(type), { argTypes: { x } }))).toBe(control);
  });

  it('goes by the number of its own options', () => {
    const argTypes = { x: { options: [1, 2, 3, 4, 5, 6] } };
    expect(controlOf(rowOf((x) => x.allowedValues(1, 2), { argTypes }))).toBe('select');
  });

  it('is a date picker for a timestamp that its matcher names', () => {
    const parameters = { controls: { matchers: { date: /^x$/ } } };
    expect(controlOf(rowOf((x) => x.allowedTypes('int'), { parameters }))).toBe('date');
  });
});

describe('a schema', () => {
  const size = z.enum(['s', 'm']).meta({ id: 'Size' });
  const schemaOf = (json) => ({ '~standard': { version: 1, validate: () => ({}), jsonSchema: { input: () => json } } });

  it.each([
    ['an id', size, ['s', 'm']],
    ['an id inside a union', size.nullable(), ['s', 'm', null]],
    ['a union with boolean', z.union([z.literal('auto'), z.boolean()]), ['auto', true, false]],
    ['oneOf', schemaOf({ type: 'number', oneOf: [{ const: 1 }, { const: 2 }] }), [1, 2]],
    ['allOf', z.intersection(size, z.enum(['m', 'l'])), ['m']],
    ['an escaped pointer', schemaOf({ $ref: '#/$defs/a~1b%20c', $defs: { 'a/b c': { enum: [1] } } }), [1]],
    ['a reference to itself', schemaOf({ anyOf: [{ $ref: '#' }, { const: 1 }] }), [1]],
  ])('with %s gives radio buttons', (_what, schema, options) => {
    expect(rowOf((x) => x.allowedValues(schema))).toMatchObject({ control: { type: 'radio' }, options });
  });

  it.each([
    ['a referenced type', z.int().meta({ id: 'Count' }), 'number'],
    ['a reference to another document', schemaOf({ type: 'string', $ref: 'other.json' }), 'text'],
    ['a member that takes anything', schemaOf({ anyOf: [{ const: 1 }, true] }), 'object'],
  ])('with %s gives no choice', (_what, schema, control) => {
    expect(controlOf(rowOf((x) => x.allowedValues(schema)))).toBe(control);
  });
});

describe('what lets a union through the URL', () => {
  it.each([
    ['a name that every object has', 'constructor'],
    ['an object with no prototype', Object.create(null)],
  ])('leaves %s as it is', async (_what, x) => {
    const View = vi.fn(() => null);
    const resolver = new OptionsResolver().setDefined('x').setAllowedTypes('x', ['string', 'int', 'object']);
    await storyOf(withOptions(View, resolver), { args: { x } }).run();
    expect(View.mock.calls[0][0].x).toEqual(x);
  });
});

describe('the docs table', () => {
  it('stays small for groups that all lead to each other', () => {
    const names = [...'abcdefghijkl'];
    const groups = names.map((own) => (group) => {
      group.setPrototype('list').setDefined(`${own}Only`);
      names.forEach((name, index) => group.setOptions(name, groups[index]));
    });
    const { detail } = argTypesOf(new OptionsResolver().setOptions('x', groups[0])).x.table.type;
    expect(detail).toContain('lOnly');
    expect(detail.split('\n').length).toBeLessThan(4000);
  });

  it('stars a group that has a required option', () => {
    const resolver = new OptionsResolver().setOptions('x', (group) => group.setRequired('id'));
    expect(argTypesOf(resolver).x.type.required).toBe(true);
  });
});
