import { Ajv } from 'ajv';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { OptionsResolver } from 'react-options-resolver/core';
import { toJSONSchema } from 'react-options-resolver/json-schema';
import { describe, expect, it } from 'vitest';
import { action, chart, number, object, recordOf, text, typed } from '../support/shapes.js';
import { targets } from './support/ajv.js';

const charts = [
  ...[{}, { size: 'sm' }, { size: 'xl' }, { title: 1 }, { title: undefined }, { id: 'a' }, { other: 1 }, { data: 1 }],
  ...[{ width: 'auto' }, { width: 2 }, { width: 'a' }, { gap: '2px' }, { gap: 'x2px' }, { tags: ['a'] }, { tags: [1] }],
  ...[[1, 2], [1], [1, 2, 3], [1, 'a']].map((range) => ({ range })),
  ...[[{ label: 'a', items: [{ label: 'b' }] }], [{ label: 'a', items: [{}] }], [{ label: 'a', x: 1 }]].map((items) => ({ items })),
  ...[{ kind: 'dot', radius: 1 }, { kind: 'bar' }, { kind: 'bar', radius: 1 }, {}].map((mark) => ({ mark })),
  ...[['a', ['b', []]], ['a', [1]]].map((tree) => ({ tree })),
].map((props) => ({ title: 'a', ...props })); // prettier-ignore

const moved = () =>
  new OptionsResolver('Moved')
    .setOptions('text', (group) => group.setRequired('sort').setAllowedTypes('sort', 'string'))
    .setAlias('sortText', ['text', 'sort']);

describe.each(targets)('a %s schema takes just what validate takes', (target) => {
  it.each([
    ['of a props type', chart, charts],
    ['of a union', action, [{}, { busy: true }, { kind: 'link', href: 'a' }, { kind: 'link' }, { href: 'a' }, { kind: 'link', href: 'a', busy: true }]],
    ['of records', () => typed(object({ a: recordOf(number) }, { index: text })), [{ a: { x: 1 } }, { a: { x: 'a' } }, { b: 'a' }, { b: 1 }]],
    ['of rest props', () => new OptionsResolver().setDefined('a').allowRestProps(), [{ a: 1 }, { dangerouslySetInnerHTML: {} }]],
    ['of an alias with a path', moved, [{}, { sortText: 'a' }, { sortText: 1 }, { sortText: 'a', text: {} }, { text: {} }]],
  ])('%s', (_, create, inputs) => {
    const resolver = create();
    const fits = new (target === 'draft-07' ? Ajv : Ajv2020)({ strictTuples: false }).compile(toJSONSchema(resolver, { target }));
    const verdicts = inputs.map((input) => resolver.validate(input).ok);
    expect(inputs.filter((input, index) => fits(input) !== verdicts[index])).toEqual([]);
    expect(new Set(verdicts).size).toBe(2);
  }); // prettier-ignore
});
