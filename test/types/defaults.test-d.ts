import { computed, peek, type Computed } from 'react-options-resolver/core';
import { expectTypeOf, test } from 'vitest';
import { blank, inputOf, outputOf } from './support.js';

type Size = 'sm' | 'md' | 'lg';
declare const maybeText: string | undefined;

test('a default is widened, optional in the input and present in the output', () => {
  const resolver = blank().setDefault('size', 'md').setDefault('rows', 1).setDefault('dense', false);
  expectTypeOf(inputOf(resolver)).toEqualTypeOf<{
    size?: string | undefined;
    rows?: number | undefined;
    dense?: boolean | undefined;
  }>();
  expectTypeOf(outputOf(resolver)).toEqualTypeOf<{ size: string; rows: number; dense: boolean }>();
  resolver.resolve({ size: undefined });
});

test('objects, lists and functions are plain values', () => {
  const resolver = blank()
    .setDefault('at', { x: 0 })
    .setDefault('tags', ['new'])
    .setDefault('format', (value: number) => String(value));
  expectTypeOf(outputOf(resolver)).toEqualTypeOf<{
    at: { x: number };
    tags: string[];
    format: (value: number) => string;
  }>();
});

test('an assertion keeps a default from widening', () => {
  expectTypeOf(outputOf(blank().setDefault('size', 'md' as Size))).toEqualTypeOf<{ size: Size }>();
  expectTypeOf(outputOf(blank().setDefaults({ size: 'md' as Size }))).toEqualTypeOf<{ size: Size }>();
  expectTypeOf(outputOf(blank().setDefault('icon', null as string | null))).toEqualTypeOf<{ icon: string | null }>();
});

test('null and an empty list tell nothing of other values', () => {
  type Expected = { icon: unknown; rows: readonly unknown[] };
  expectTypeOf(outputOf(blank().setDefault('icon', null).setDefault('rows', []))).toEqualTypeOf<Expected>();
  expectTypeOf(outputOf(blank().setDefaults({ icon: null, rows: [] }))).toEqualTypeOf<Expected>();
});

test('a default that may be undefined leaves the output optional', () => {
  expectTypeOf(outputOf(blank().setDefault('title', maybeText))).toEqualTypeOf<{ title?: string }>();
  expectTypeOf(outputOf(blank().setDefaults({ title: maybeText }))).toEqualTypeOf<{ title?: string }>();
  expectTypeOf(outputOf(blank().setDefault('title', undefined))).toEqualTypeOf<{ title?: unknown }>();
  expectTypeOf(outputOf(blank().setDefault('title', 'a').setDefault('title', undefined))).toEqualTypeOf<{
    title?: string;
  }>();
  const title = computed(() => maybeText);
  expectTypeOf(outputOf(blank().setDefault('title', title))).toEqualTypeOf<{ title?: string }>();
});

test('a new default replaces the type that the old one gave', () => {
  expectTypeOf(outputOf(blank().setDefault('gap', 4).setDefault('gap', '4px'))).toEqualTypeOf<{ gap: string }>();
});

test('a computed default is widened too', () => {
  const resolver = blank()
    .setDefault('size', 'md')
    .setDefault(
      'iconSize',
      computed((options) => (options.size === 'lg' ? 24 : 16)),
    )
    .setDefault(
      'exact',
      computed((): Size => 'md'),
    )
    .setDefaults({ tone: computed((options) => (options.size === 'lg' ? 'loud' : 'calm')), rows: 1 });
  expectTypeOf(outputOf(resolver)).toEqualTypeOf<{
    size: string;
    iconSize: number;
    exact: Size;
    tone: string;
    rows: number;
  }>();
});

test('a computed default can be written apart from its chain', () => {
  const noTags: Computed<string[]> = computed(() => []);
  const double = computed((options: { readonly gap: number }) => options.gap * 2);
  const resolver = blank().setDefault('gap', 4).setDefault('tags', noTags).setDefault('margin', double);
  expectTypeOf(outputOf(resolver)).toEqualTypeOf<{ gap: number; tags: string[]; margin: number }>();
  // @ts-expect-error -- here `gap` is no number
  blank().setDefault('gap', '4px').setDefault('margin', double);
});

test('a default must fit the types and values that an option has, and does not change them', () => {
  const sized = blank().setDefined('size').setAllowedValues('size', ['sm', 'md', 'lg']);
  const large = computed(() => 'lg' as const);
  expectTypeOf(outputOf(sized.setDefault('size', 'md'))).toEqualTypeOf<{ size: Size }>();
  expectTypeOf(outputOf(sized.setDefaults({ size: 'md' }))).toEqualTypeOf<{ size: Size }>();
  expectTypeOf(outputOf(sized.setDefault('size', large))).toEqualTypeOf<{ size: Size }>();
  const inline = sized.setDefault(
    'size',
    computed((options) => (options.dense ? 'sm' : 'md')),
  );
  expectTypeOf(outputOf(inline)).toEqualTypeOf<{ size: Size }>();
  const inObject = sized.setDefaults({ size: computed((options) => (options.dense ? 'sm' : 'md')) });
  expectTypeOf(outputOf(inObject)).toEqualTypeOf<{ size: Size }>();
  expectTypeOf(outputOf(sized.setDefault('size', undefined))).toEqualTypeOf<{ size?: Size }>();
  // @ts-expect-error -- not an allowed value
  sized.setDefault('size', 'xl');
  // @ts-expect-error -- not an allowed value
  sized.setDefaults({ size: 'xl' });
  sized.setDefault(
    'size',
    // @ts-expect-error -- not an allowed value
    computed(() => 'xl'),
  );
  // @ts-expect-error -- not an allowed type
  blank().setDefined('rows').setAllowedTypes('rows', 'int').setDefault('rows', '1');
  // @ts-expect-error -- not the stated type
  blank().setDefined<{ rows: number }>('rows').setDefault('rows', '1');
});

test('a default that is set before its allowed values is left to the check at run time', () => {
  const resolver = blank().setDefault('size', 'xl').setAllowedValues('size', ['sm', 'md', 'lg']);
  expectTypeOf(outputOf(resolver)).toEqualTypeOf<{ size: Size }>();
});

test('a callback reads earlier options with their output types, and any other name as unknown', () => {
  blank()
    .setDefault('gap', 4)
    .setNormalizer('gap', (_options, gap) => `${gap}px`)
    .setDefined<{ title: string }>('title')
    .setDefault(
      'margin',
      computed((options) => {
        expectTypeOf(options.gap).toEqualTypeOf<string>();
        expectTypeOf(options.title).toEqualTypeOf<string | undefined>();
        expectTypeOf(options.later).toBeUnknown();
        expectTypeOf(peek(options, 'gap')).toEqualTypeOf<string>();
        expectTypeOf(peek(options, 'title')).toEqualTypeOf<string | undefined>();
        expectTypeOf(peek(options, 'later')).toBeUnknown();
        // @ts-expect-error -- read-only
        options.gap = '';
        // @ts-expect-error -- read-only
        options.later = 1;
        return 0;
      }),
    )
    .setDefault('later', 1);
});

test('an option of the same setDefaults is unknown', () => {
  blank()
    .setDefault('earlier', true)
    .setDefaults({
      gap: 4,
      margin: computed((options) => {
        expectTypeOf(options.earlier).toEqualTypeOf<boolean>();
        expectTypeOf(options.gap).toBeUnknown();
        return 0;
      }),
    });
});

test('previous gives the default that is replaced', () => {
  const resolver = blank()
    .setDefault('gap', 4)
    .setDefault(
      'gap',
      computed((_options, previous) => {
        expectTypeOf(previous).toEqualTypeOf<() => number>();
        return previous() * 2;
      }),
    );
  expectTypeOf(outputOf(resolver)).toEqualTypeOf<{ gap: number }>();
  blank()
    .setDefined<{ gap: number }>('gap')
    .setDefault(
      'gap',
      computed((_options, previous) => {
        expectTypeOf(previous).toEqualTypeOf<() => number | undefined>();
        return 0;
      }),
    );
});
