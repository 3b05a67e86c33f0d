import type { ElementType, ReactElement, ReactNode } from 'react';
import { expectTypeOf, test } from 'vitest';
import { blank, inputOf, outputOf } from './support.js';

type Handler = (event: { x: number }) => void;
const value = blank().setRequired('value');

test('required and defined options are unknown until narrowed', () => {
  const resolver = blank().setRequired(['id', 'label']).setDefined('icon');
  expectTypeOf(inputOf(resolver)).toEqualTypeOf<{ id: unknown; label: unknown; icon?: unknown }>();
  expectTypeOf(outputOf(resolver)).toEqualTypeOf<{ id: unknown; label: unknown; icon?: unknown }>();
});

test('a required option with a default need not be given', () => {
  for (const resolver of [value.setDefault('value', 1), blank().setDefault('value', 1).setRequired('value')]) {
    expectTypeOf(inputOf(resolver)).toEqualTypeOf<{ value?: number | undefined }>();
    expectTypeOf(outputOf(resolver)).toEqualTypeOf<{ value: number }>();
  }
  const again = value.setDefault('value', 1).setDefault('value', undefined);
  expectTypeOf(inputOf(again)).toEqualTypeOf<{ value: number }>();
});

test('a type argument states any type', () => {
  const resolver = blank()
    .setRequired<{ id: `id-${string}`; rows: Set<number> }>(['id', 'rows'])
    .setDefined<{ onPress: Handler }>('onPress');
  type Required = { id: `id-${string}`; rows: Set<number> };
  expectTypeOf(inputOf(resolver)).branded.toEqualTypeOf<Required & { onPress?: Handler | undefined }>();
  expectTypeOf(outputOf(resolver)).branded.toEqualTypeOf<Required & { onPress?: Handler }>();
  // @ts-expect-error -- the name is not the stated one
  blank().setDefined<{ onPress: Handler }>('onClick');
});

test('each type name gives its type', () => {
  expectTypeOf(outputOf(value.setAllowedTypes('value', 'string')).value).toEqualTypeOf<string>();
  expectTypeOf(outputOf(value.setAllowedTypes('value', 'number|float|int|integer')).value).toEqualTypeOf<number>();
  expectTypeOf(outputOf(value.setAllowedTypes('value', 'bool|boolean')).value).toEqualTypeOf<boolean>();
  expectTypeOf(outputOf(value.setAllowedTypes('value', 'bigint')).value).toEqualTypeOf<bigint>();
  expectTypeOf(outputOf(value.setAllowedTypes('value', 'symbol')).value).toEqualTypeOf<symbol>();
  expectTypeOf(outputOf(value.setAllowedTypes('value', 'null')).value).toEqualTypeOf<null>();
  expectTypeOf(outputOf(value.setAllowedTypes('value', 'scalar')).value).toEqualTypeOf<string | number | boolean>();
  expectTypeOf(outputOf(value.setAllowedTypes('value', 'array')).value).toEqualTypeOf<readonly unknown[]>();
  expectTypeOf(outputOf(value.setAllowedTypes('value', 'object')).value).toEqualTypeOf<object>();
  expectTypeOf(outputOf(value.setAllowedTypes('value', 'iterable')).value).toEqualTypeOf<Iterable<unknown>>();
  expectTypeOf(outputOf(value.setAllowedTypes('value', 'any')).value).toBeUnknown();
  expectTypeOf(outputOf(value.setAllowedTypes('value', 'function|callable')).value).toEqualTypeOf<
    (...args: never[]) => unknown
  >();
  expectTypeOf(outputOf(value.setAllowedTypes('value', 'element')).value).toEqualTypeOf<ReactElement>();
  expectTypeOf(outputOf(value.setAllowedTypes('value', 'elementType')).value).toEqualTypeOf<ElementType>();
  expectTypeOf(outputOf(blank().setDefined('icon').setAllowedTypes('icon', 'node'))).toEqualTypeOf<{
    icon?: ReactNode;
  }>();
});

test('expressions, lists of types and classes are parsed', () => {
  expectTypeOf(outputOf(value.setAllowedTypes('value', 'string[]')).value).toEqualTypeOf<readonly string[]>();
  expectTypeOf(outputOf(value.setAllowedTypes('value', 'int[][]')).value).toEqualTypeOf<
    readonly (readonly number[])[]
  >();
  expectTypeOf(outputOf(value.setAllowedTypes('value', 'string | null')).value).toEqualTypeOf<string | null>();
  expectTypeOf(outputOf(value.setAllowedTypes('value', '(string|(int|null)[])[]|bool')).value).toEqualTypeOf<
    readonly (string | readonly (number | null)[])[] | boolean
  >();
  expectTypeOf(outputOf(value.setAllowedTypes('value', Date)).value).toEqualTypeOf<Date>();
  expectTypeOf(outputOf(value.setAllowedTypes('value', [RegExp, 'null'])).value).toEqualTypeOf<RegExp | null>();
  expectTypeOf(outputOf(value.setAllowedTypes('value', 'int' as string)).value).toBeUnknown();
});

test('a bad type does not compile', () => {
  // @ts-expect-error -- misspelt
  value.setAllowedTypes('value', 'strng');
  // @ts-expect-error -- misspelt in a list
  value.setAllowedTypes('value', ['string', 'nul']);
  // @ts-expect-error -- misspelt in an expression
  value.addAllowedTypes('value', '(string|itn)[]');
  // @ts-expect-error -- an open parenthesis
  value.setAllowedTypes('value', '(string|int');
  // @ts-expect-error -- an empty term
  value.setAllowedTypes('value', 'string|');
  // @ts-expect-error -- a wrapper class
  value.setAllowedTypes('value', String);
  // @ts-expect-error -- no class
  value.setAllowedTypes('value', () => true);
});

test('allowed types replace the type of the default, and each other', () => {
  const width = blank().setDefault('width', 1).setAllowedTypes('width', 'number|string');
  expectTypeOf(outputOf(width)).toEqualTypeOf<{ width: number | string }>();
  expectTypeOf(outputOf(width.setAllowedTypes('width', 'int'))).toEqualTypeOf<{ width: number }>();
  expectTypeOf(outputOf(width.addAllowedTypes('width', 'null'))).toEqualTypeOf<{ width: number | string | null }>();
  expectTypeOf(outputOf(width.setAllowedTypes('width', []))).toEqualTypeOf<{ width: number }>();
});

test('a stated type stays, and so does a more exact array or function type of a default', () => {
  const resolver = blank()
    .setRequired<{ onPress: Handler }>('onPress')
    .setAllowedTypes('onPress', 'function')
    .setDefault('format', (count: number) => String(count))
    .setAllowedTypes('format', 'function|null')
    .setDefault('tags', ['new'])
    .setAllowedTypes('tags', 'array')
    .setDefault('ids', [])
    .setAllowedTypes('ids', 'int[]')
    .setDefault('keys', ['a'])
    .setAllowedTypes('keys', '(string|int)[]');
  expectTypeOf(outputOf(resolver)).toEqualTypeOf<{
    onPress: Handler;
    format: ((count: number) => string) | null;
    tags: string[];
    ids: readonly number[];
    keys: readonly (string | number)[];
  }>();
  // @ts-expect-error -- no string is a `Handler`
  resolver.setAllowedTypes('onPress', 'string');
});

test('allowed values narrow to their literals', () => {
  const size = blank().setDefault('size', 'md').setAllowedValues('size', ['sm', 'md']);
  expectTypeOf(inputOf(size)).toEqualTypeOf<{ size?: 'sm' | 'md' | undefined }>();
  expectTypeOf(outputOf(size.addAllowedValues('size', 'lg'))).toEqualTypeOf<{ size: 'sm' | 'md' | 'lg' }>();
  expectTypeOf(outputOf(size.addAllowedValues('size', [0, null]))).toEqualTypeOf<{ size: 'sm' | 'md' | 0 | null }>();
  expectTypeOf(outputOf(size.setAllowedValues('size', 'md'))).toEqualTypeOf<{ size: 'md' }>();
  const sizes = ['sm', 'lg'] as const;
  expectTypeOf(outputOf(size.setAllowedValues('size', sizes))).toEqualTypeOf<{ size: 'sm' | 'lg' }>();
  expectTypeOf(outputOf(size.setAllowedTypes('size', 'string'))).toEqualTypeOf<{ size: 'sm' | 'md' }>();
  // @ts-expect-error -- not an allowed value
  size.resolve({ size: 'lg' });
});

test('a guard narrows to its type', () => {
  const isDate = (candidate: unknown): candidate is Date => candidate instanceof Date;
  expectTypeOf(outputOf(value.setAllowedValues('value', isDate))).toEqualTypeOf<{ value: Date }>();
  expectTypeOf(outputOf(value.setAllowedValues('value', [isDate, 'now']))).toEqualTypeOf<{ value: Date | 'now' }>();
  const pixels = value
    .setAllowedTypes('value', 'string')
    .setAllowedValues('value', (text): text is `${number}px` => text.endsWith('px'));
  expectTypeOf(outputOf(pixels)).toEqualTypeOf<{ value: `${number}px` }>();
});

test('a plain predicate narrows nothing, and gets the allowed types', () => {
  const positive = value.setAllowedTypes('value', 'int').setAllowedValues('value', (count) => {
    expectTypeOf(count).toEqualTypeOf<number>();
    return count > 0;
  });
  expectTypeOf(outputOf(positive)).toEqualTypeOf<{ value: number }>();
  const untyped = blank()
    .setDefault('rows', 1)
    .setAllowedValues('rows', [
      'auto',
      (rows) => {
        expectTypeOf(rows).toBeUnknown();
        return Number(rows) > 0;
      },
    ]);
  expectTypeOf(outputOf(untyped)).toEqualTypeOf<{ rows: number | 'auto' }>();
  // @ts-expect-error -- the predicate takes another type
  value.setAllowedTypes('value', 'int').setAllowedValues('value', (text: string) => text !== '');
});

test('a method that needs a declared option takes only declared names', () => {
  // @ts-expect-error -- undeclared
  value.setAllowedTypes('other', 'string');
  // @ts-expect-error -- undeclared
  value.addAllowedTypes('other', 'string');
  // @ts-expect-error -- undeclared
  value.setAllowedValues('other', 1);
  // @ts-expect-error -- undeclared
  value.addAllowedValues('other', 1);
  // @ts-expect-error -- undeclared
  value.setNormalizer('other', () => 1);
  // @ts-expect-error -- undeclared
  value.addNormalizer('other', () => 1);
  // @ts-expect-error -- undeclared
  value.setDeprecated('other', 'acme-ui', '2.0');
  // @ts-expect-error -- undeclared
  value.setInfo('other', 'Text.');
  // @ts-expect-error -- undeclared
  value.getInfo('other');
  // @ts-expect-error -- undeclared
  value.setAlias('old', 'other');
  // @ts-expect-error -- undeclared
  value.setMerger('other', () => 1);
  // @ts-expect-error -- undeclared
  value.remove('other');
  expectTypeOf(value.isDefined('other')).toEqualTypeOf<boolean>();
});
