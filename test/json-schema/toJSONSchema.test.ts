import { type } from 'arktype';
import { createElement } from 'react';
import { computed, OptionDefinitionError, OptionsResolver } from 'react-options-resolver/core';
import * as entry from 'react-options-resolver/json-schema';
import * as v from 'valibot';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { compile, targets } from './support/ajv.js';

const { toJSONSchema } = entry;
const box = () => new OptionsResolver('Box');
const checkedBy = (...values) => box().setDefined('a').setAllowedValues('a', values);

/** A Standard Schema that offers this JSON Schema. */
const offering = (input) => ({
  '~standard': { version: 1, vendor: 'test', validate: (value) => ({ value }), jsonSchema: { input } },
});

describe('toJSONSchema', () => {
  it('is all that its entry exports', () => {
    expect(Object.keys(entry)).toEqual(['toJSONSchema']);
  });

  it('describes each option', () => {
    const resolver = box()
      .define('label').required().allowedTypes('string').info('Its text.')
      .define('size').default('md').allowedValues('sm', 'md').deprecated('acme-ui', '2.0')
      .define('onClick').allowedTypes('function').info('Called at a click.')
      .define('columns').options((column) => column.setPrototype('list').define('width').allowedTypes('int').end())
      .end(); // prettier-ignore
    expect(toJSONSchema(resolver)).toStrictEqual({
      $schema: 'https://json-schema.org/draft/2020-12/schema',
      title: 'Box',
      type: 'object',
      properties: {
        label: { type: 'string', description: 'Its text.' },
        size: { type: 'string', enum: ['sm', 'md'], deprecated: true, default: 'md' },
        onClick: { not: {}, description: 'Called at a click.' },
        columns: {
          type: 'array',
          items: { type: 'object', properties: { width: { type: 'integer' } }, additionalProperties: false },
        },
      },
      required: ['label'],
      additionalProperties: false,
    });
  });

  it('gives a default only where JSON can hold it, as a copy', () => {
    const cyclic = {};
    cyclic.self = cyclic;
    const held = { a: [1, null] };
    const lost = [NaN, 1n, () => 1, new Date(0), createElement('b'), [undefined], cyclic, computed(() => 1)];
    const { properties } = toJSONSchema(box().setDefaults({ ...lost, held, empty: null }));
    expect(Object.keys(properties).filter((name) => 'default' in properties[name])).toEqual(['held', 'empty']);
    expect(properties.held.default).toEqual(held);
    expect(properties.held.default).not.toBe(held);
  });

  it('names its target, and refuses any other', () => {
    expect(toJSONSchema(box(), { target: 'draft-07' }).$schema).toBe('http://json-schema.org/draft-07/schema#');
    expect(() => toJSONSchema(box(), { target: 'openapi-3.0' })).toThrow(
      new OptionDefinitionError('Expected the target "draft-2020-12" or "draft-07", but got "openapi-3.0".'),
    );
  });

  it('keeps the descriptions of a group that reads its parent, and takes whatever it may become', () => {
    const resolver = box()
      .setDefault('loose', false)
      .setOptions('pad', (pad, parent) =>
        pad.define('x').info('Across.').allowedTypes(parent.loose ? 'any' : 'int').end(),
      ); // prettier-ignore
    const schema = toJSONSchema(resolver);
    expect(schema.properties.pad.anyOf[0].properties).toEqual({ x: { description: 'Across.' } });
    expect([{ x: 's' }, 1].map((pad) => compile(schema)({ loose: true, pad }))).toEqual([true, false]);
  });

  it('puts nothing beside a reference in draft 7, which would ignore it', () => {
    const item = (nested) => nested.setOptions('next', item).setAllowedTypes('next', 'null').setDefault('next', null);
    const resolver = box().setOptions('first', item).setInfo('first', 'The head.');
    expect(toJSONSchema(resolver, { target: 'draft-07' }).properties.first).toEqual({
      allOf: [{ $ref: '#/definitions/first' }],
      description: 'The head.',
    });
  });
});

describe.each(targets)('a nested schema, for %s', (target) => {
  const verdicts = (resolver, inputs) => inputs.map((a) => compile(toJSONSchema(resolver, { target }), target)({ a }));

  it.each([
    ['zod', z.string().min(2)],
    ['arktype', type('string >= 2')],
  ])('of %s is embedded beside the listed values', (_, schema) => {
    expect(verdicts(checkedBy(0, schema), ['ab', 0, 'a', 1])).toEqual([true, true, false, false]);
  });

  it('is asked for the same target, and sees only the allowed types', () => {
    const schema = offering((options) => ({ enum: [options.target, 1] }));
    expect(verdicts(checkedBy(schema).setAllowedTypes('a', 'string'), [target, 1])).toEqual([true, false]);
  });

  it.each([
    ['offers no JSON Schema', v.string()],
    ['throws', z.date()],
    ['is a resolver', box()],
  ])('that %s counts as a predicate', (_, schema) => {
    expect(verdicts(checkedBy(schema).setAllowedTypes('a', 'scalar'), ['a', 1, null])).toEqual([true, true, false]);
  });

  it('keeps its references, to its root and to its definitions', () => {
    const name = z.string().meta({ id: 'Name' });
    const tree = z.object({ name, children: z.array(z.lazy(() => tree)) });
    const inputs = ['b', 1].map((leaf) => ({ name: 'a', children: [{ name: leaf, children: [] }] }));
    expect(verdicts(checkedBy(tree).setAlias('old', 'a'), inputs)).toEqual([true, false]);
  });

  it('keeps ids and anchors apart from those of its neighbour, and leaves data alone', () => {
    const listOf = (type) =>
      Object.freeze({
        $id: 'https://example.com/list',
        type: 'array',
        items: { anyOf: [{ $ref: '#item' }, { $ref: 'https://example.com/list' }, { const: { $ref: '#' } }] },
        definitions: { 'an/item': { $anchor: 'item', type } },
      });
    const resolver = checkedBy(...['string', 'number'].map((type) => offering(() => listOf(type))));
    expect(verdicts(resolver, [[['a']], [1, { $ref: '#' }], ['a', 1]])).toEqual([true, true, false]);
  });
});
