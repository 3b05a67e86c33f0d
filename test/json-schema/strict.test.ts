import fc from 'fast-check';
import { toStrictJsonSchema } from 'openai/lib/transform';
import { OptionDefinitionError, OptionsResolver } from 'react-options-resolver/core';
import { toJSONSchema } from 'react-options-resolver/json-schema';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { seeded } from '../core/support/seeded.js';
import { action, chart, item, listOf, number, object, recordOf, text, typed } from '../support/shapes.js';
import { compile } from './support/ajv.js';
import { build, declaration, randomFrom } from './support/randomDeclaration.js';
import { isRecursive, sample } from './support/sample.js';

const box = () => new OptionsResolver('Box');
const orNull = (schema) => ({ anyOf: [schema, { type: 'null' }] });

/** The strict schema, which OpenAI's own check must leave as it is. */
function strict(resolver, depth?) {
  const schema = toJSONSchema(resolver, { strict: true, depth });
  expect(toStrictJsonSchema(schema)).toEqual(schema);
  expect(JSON.stringify(schema)).not.toMatch(/"(not|oneOf|allOf|default)":/);
  return schema;
}

describe('a strict schema', () => {
  it('requires each property, and says "not given" with null', () => {
    const resolver = box()
      .define('label').required().allowedTypes('node').info('Its text.')
      .define('size').default('md').allowedValues('md', 2)
      .define('plain').default(3)
      .end(); // prettier-ignore
    expect(strict(resolver)).toMatchObject({
      properties: {
        label: { ...orNull({ type: 'string' }), description: 'Its text.' },
        size: {
          anyOf: [{ type: 'string', enum: ['md'] }, { type: 'number', enum: [2] }, { type: 'null' }],
          description: 'Default: "md".',
        },
        plain: { type: 'number' },
      },
      required: ['label', 'size', 'plain'],
      additionalProperties: false,
    });
  });

  it('leaves out aliases, deprecated options, and what JSON cannot hold or nothing describes', () => {
    const resolver = box()
      .setDefined(['a', 'old', 'onClick', 'dates', 'style'])
      .setAlias('b', 'a')
      .setDeprecated('old', 'ui', '2')
      .setAllowedTypes('onClick', ['function', 'null'])
      .setAllowedTypes('dates', 'function[]')
      .setAllowedTypes('style', 'object')
      .setOptions('rows', (row) => row.setPrototype('list').setRequired('cell').setAllowedTypes('cell', 'function'))
      .allowExtraOptions();
    expect(strict(resolver).required).toEqual(['a']);
  });

  it('holds what a props type says', () => {
    const { required, properties } = strict(chart());
    expect(required).toEqual(['title', 'size', 'width', 'gap', 'tags', 'range', 'items', 'mark', 'tree']);
    expect(properties.range).toEqual(orNull({ type: 'array', items: { type: 'number' }, minItems: 2, maxItems: 2 }));
  });

  it('embeds a schema, whose optional members it requires', () => {
    const point = z.object({ x: z.number(), kind: z.literal(['a', 1]).optional() });
    const { properties } = strict(box().setRequired('at').setAllowedValues('at', point));
    expect(properties.at).toMatchObject({ required: ['x', 'kind'], additionalProperties: false });
  });

  it.each([
    ['`a.b` is a record', box().setOptions('a', (a) => a.setOptions('b', (b) => b.setPrototype('record').setDefined('x')))],
    ['`a` is a record', typed(object({ a: recordOf(text) }))],
    ['`a` is a tuple', typed(object({ a: { tuples: [{ items: [text, number], min: 2 }] } }))],
    ['`a` is checked by a schema', box().setDefined('a').setAllowedValues('a', z.record(z.string(), z.number()))],
    ['`a.f` must be given', box().setOptions('a', (a) => a.setRequired('f').setAllowedTypes('f', 'function'))],
    ['Its props type is a union', action()],
  ])('is refused where %s', (cause, resolver) => {
    expect(() => strict(resolver)).toThrow(OptionDefinitionError);
    expect(() => strict(resolver)).toThrow(`: ${cause}`);
  }); // prettier-ignore

  it('has no recursion for a stated depth', () => {
    const menu = typed(object({ items: listOf(item) }));
    const fits = compile(strict(menu, 2));
    expect([strict(menu), strict(menu, 2), strict(chart(), 3)].map((one) => isRecursive(one))).toEqual([
      true,
      false,
      false,
    ]);
    expect(fits({ items: [{ label: 'a', items: [{ label: 'b' }] }] })).toBe(true);
    expect(fits({ items: [{ label: 'a', items: [{ label: 'b', items: [] }] }] })).toBe(false);
    expect(() => strict(menu, 0)).toThrow('Expected a depth from 1 to 40, but got 0.');
  });

  it('takes only what validate takes with nullIsAbsent, for random resolvers', () => {
    let tried = 0;
    const property = fc.property(declaration(), fc.nat(), fc.constantFrom(undefined, 2), (levels, seed, depth) => {
      const resolver = build(levels);
      const random = randomFrom(seed);
      try {
        const schema = strict(resolver, depth);
        if (depth) expect(isRecursive(schema)).toBe(false);
        for (let round = 0; round < 10; round++, tried++) {
          const input = sample(schema, random);
          expect(resolver.validate(input, { nullIsAbsent: true }).issues, JSON.stringify(input)).toEqual([]);
        }
      } catch (error) {
        if (!/a strict schema|No end|without end/.test(error.message)) throw error;
      }
    });
    fc.assert(property, seeded(400));
    expect(tried).toBeGreaterThan(1000);
  });
});
