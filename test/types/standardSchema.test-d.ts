import type { StandardSchemaV1 } from '@standard-schema/spec';
import { type } from 'arktype';
import { OptionsResolver } from 'react-options-resolver/core';
import * as v from 'valibot';
import { expectTypeOf, test } from 'vitest';
import { z } from 'zod';
import { blank, inputOf, outputOf } from './support.js';

const value = blank().setRequired('value');

test('a schema narrows to its input type, as it never transforms', () => {
  const zod = z.string().transform(Number);
  const valibot = v.pipe(v.string(), v.transform(Number));
  const arktype = type('string').pipe(Number);
  expectTypeOf(outputOf(value.setAllowedValues('value', zod))).toEqualTypeOf<{ value: string }>();
  expectTypeOf(outputOf(value.setAllowedValues('value', valibot))).toEqualTypeOf<{ value: string }>();
  expectTypeOf(outputOf(value.setAllowedValues('value', arktype))).toEqualTypeOf<{ value: string }>();
});

test('schemas and values add up', () => {
  const resolver = value
    .setAllowedValues('value', [z.object({ x: z.number() }), v.picklist(['a', 'b']), null])
    .addAllowedValues('value', [type('boolean'), v.optional(v.date())]);
  expectTypeOf(inputOf(resolver)).toEqualTypeOf<{ value: { x: number } | 'a' | 'b' | null | boolean | Date }>();
});

test('a schema that takes anything narrows nothing', () => {
  const resolver = value.setAllowedTypes('value', 'string').setAllowedValues('value', z.unknown());
  expectTypeOf(outputOf(resolver)).toEqualTypeOf<{ value: string }>();
});

test('a schema is checked against the props', () => {
  const resolver = new OptionsResolver<{ email: string }>();
  resolver.setAllowedValues('email', [z.email(), v.string(), type('string.email')]);
  // @ts-expect-error -- an email is no number
  resolver.setAllowedValues('email', z.number());
  // @ts-expect-error -- an email is no number
  resolver.setAllowedValues('email', type('number'));
});

test('a resolver is a Standard Schema of its two sides', () => {
  const resolver = blank()
    .setDefault('gap', 4)
    .setNormalizer('gap', (_options, gap) => `${gap}px`);
  type Input = { gap?: number | undefined };
  const schema: StandardSchemaV1<Input, { gap: string }> = resolver;
  expectTypeOf(blank()).toExtend<StandardSchemaV1>();
  expectTypeOf<StandardSchemaV1.InferInput<typeof resolver>>().toEqualTypeOf<Input>();
  expectTypeOf<StandardSchemaV1.InferOutput<typeof resolver>>().toEqualTypeOf<{ gap: string }>();
  expectTypeOf(outputOf(value.setAllowedValues('value', schema))).toEqualTypeOf<{ value: Input }>();
  expectTypeOf(outputOf(value.setAllowedValues('value', resolver))).toEqualTypeOf<{ value: Input }>();
});
