import { expectTypeOf, test } from 'vitest';
import { blank, inputOf, outputOf } from './support.js';

const gap = blank().setDefault('gap', 4);
const pixels = gap.setNormalizer('gap', (_options, value) => {
  expectTypeOf(value).toEqualTypeOf<number>();
  return `${value}px`;
});

test('a normalizer types the output, and the input keeps its own type', () => {
  expectTypeOf(inputOf(pixels)).toEqualTypeOf<{ gap?: number | undefined }>();
  expectTypeOf(outputOf(pixels)).toEqualTypeOf<{ gap: string }>();
});

test('a normalizer that may return undefined makes the output optional', () => {
  const resolver = gap.setNormalizer('gap', (_options, value) => (value > 0 ? value : undefined));
  expectTypeOf(outputOf(resolver)).toEqualTypeOf<{ gap?: number }>();
});

test('a normalizer never gets undefined, and does not make an option present', () => {
  const resolver = blank()
    .setDefined<{ title: string }>('title')
    .setNormalizer('title', (_options, title) => title.length);
  expectTypeOf(outputOf(resolver)).toEqualTypeOf<{ title?: number }>();
});

test('an added normalizer gets the output so far, and a replacing one the checked value', () => {
  expectTypeOf(outputOf(pixels.addNormalizer('gap', (_options, value) => [value]))).toEqualTypeOf<{ gap: string[] }>();
  expectTypeOf(outputOf(pixels.setNormalizer('gap', (_options, value) => [value]))).toEqualTypeOf<{ gap: number[] }>();
});

test('a prepended normalizer must keep the type', () => {
  const doubled = pixels.addNormalizer('gap', (_options, value) => value * 2, true);
  expectTypeOf(outputOf(doubled)).toEqualTypeOf<{ gap: string }>();
  // @ts-expect-error -- the next normalizer takes a number
  pixels.addNormalizer('gap', (_options, value) => String(value), true);
});

test('a rule gets the output as options, and the input as given', () => {
  pixels.setAlias('space', 'gap').addRule((options, given) => {
    expectTypeOf(options.gap).toEqualTypeOf<string>();
    expectTypeOf(given.gap).toEqualTypeOf<number | undefined>();
    expectTypeOf(given.space).toBeUnknown();
    // @ts-expect-error -- read-only
    given.gap = 1;
    return undefined;
  });
  // @ts-expect-error -- a rule returns a message
  pixels.addRule(() => false);
});

test('a deprecation message and a merger get input types, without undefined', () => {
  pixels
    .setDeprecated('gap', 'acme-ui', '2.0', (options, value) => {
      expectTypeOf(options.gap).toEqualTypeOf<string>();
      expectTypeOf(value).toEqualTypeOf<number>();
      return '';
    })
    .setMerger('gap', (lower, higher) => {
      expectTypeOf([lower, higher]).toEqualTypeOf<number[]>();
      return lower + higher;
    });
  // @ts-expect-error -- a merger returns input
  pixels.setMerger('gap', () => '4px');
  // @ts-expect-error -- a message is text
  pixels.setDeprecated('gap', 'acme-ui', '2.0', () => true);
});
