import { type } from 'arktype';
import { OptionDefinitionError } from 'react-options-resolver/core';
import * as v from 'valibot';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { box, issuesOf } from './support/resolving.js';

const checkedBy = (schema) => box().setDefined('value').setAllowedValues('value', schema);

describe.each([
  {
    vendor: 'zod',
    positive: z.number().positive(),
    length: z.string().transform((text) => text.length),
    point: z.object({ x: z.number() }),
  },
  {
    vendor: 'valibot',
    positive: v.pipe(v.number(), v.gtValue(0)),
    length: v.pipe(
      v.string(),
      v.transform((text) => text.length),
    ),
    point: v.object({ x: v.number() }),
  },
  {
    vendor: 'arktype',
    positive: type('number > 0'),
    length: type('string').pipe((text) => text.length),
    point: type({ x: 'number' }),
  },
])('a schema of $vendor among allowed values', ({ positive, length, point }) => {
  it('admits and refuses', () => {
    expect(checkedBy(positive).resolve({ value: 1 })).toEqual({ value: 1 });
    for (const value of [0, 'a', null])
      expect(issuesOf(checkedBy(positive), { value })).toEqual(['invalid_value value']);
  });

  it('is one choice among others', () => {
    const resolver = checkedBy(['auto', positive]).addAllowedValues('value', point);
    expect(['auto', 1, { x: 1 }, 'x', {}].map((value) => resolver.validate({ value }).ok)).toEqual([
      true,
      true,
      true,
      false,
      false,
    ]);
  });

  it('never transforms', () => {
    const value = { x: 1, y: 2 };
    expect(checkedBy(length).resolve({ value: 'abc' })).toEqual({ value: 'abc' });
    expect(checkedBy(point).resolve({ value }).value).toBe(value);
  });

  it('has its reason in the message', () => {
    const [reason] = positive['~standard'].validate(-1).issues;
    expect(checkedBy(positive).validate({ value: -1 }).issues[0].message).toContain(reason.message);
  });
});

it.each([
  ['zod', z.string().refine(async () => true)],
  [
    'valibot',
    v.pipeAsync(
      v.string(),
      v.checkAsync(async () => true),
    ),
  ],
])('an async schema of %s is an OptionDefinitionError', (_, schema) => {
  expect(() => checkedBy(schema).resolve({ value: 'a' })).toThrow(OptionDefinitionError);
});

describe('a resolver as a Standard Schema', () => {
  const resolver = () =>
    box()
      .setDefault('size', 'md')
      .setDefined('dense')
      .setDeprecated('dense', 'acme-ui', '2.0')
      .setOptions('rows', (row) => row.setPrototype('list').setRequired('id'));

  it('names its version and vendor', () => {
    expect(resolver()['~standard']).toMatchObject({ version: 1, vendor: 'react-options-resolver' });
  });

  it('gives the value at once, with no issues for a warning', () => {
    const { validate } = resolver()['~standard'];
    expect(validate({ dense: true })).toEqual({ value: { size: 'md', dense: true, rows: [] } });
  });

  it('gives errors alone, with message and path', () => {
    const result = resolver()['~standard'].validate({ dense: true, rows: [{}] });
    expect(result).toMatchObject({ issues: [{ message: expect.stringContaining('id'), path: ['rows', 0, 'id'] }] });
    expect(resolver()['~standard'].validate('text').issues).toHaveLength(1);
  });

  it('can check a value for another resolver, without filling it in', () => {
    expect(checkedBy(resolver()).resolve({ value: {} })).toEqual({ value: {} });
    expect(issuesOf(checkedBy(resolver()), { value: { rows: [{}] } })).toEqual(['invalid_value value']);
  });

  it('can be part of an arktype type', () => {
    const page = type({ box: resolver() });
    expect(page({ box: {} })).toEqual({ box: { size: 'md', rows: [] } });
    expect(page({ box: { rows: [{}] } })).toBeInstanceOf(type.errors);
  });
});
