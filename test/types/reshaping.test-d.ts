import type { ComponentProps } from 'react';
import { computed, OptionsResolver, type InputOf, type Issue, type OutputOf } from 'react-options-resolver/core';
import { expectTypeOf, test } from 'vitest';
import { blank, inputOf, outputOf } from './support.js';

type Size = 'sm' | 'md';
const sized = blank().setDefault('size', 'md').setAllowedValues('size', ['sm', 'md']);
const labelled = sized.setRequired<{ label: string }>('label');

test('an old name is optional input, and never output', () => {
  const resolver = sized.setAlias('scale', 'size');
  expectTypeOf(inputOf(resolver)).toEqualTypeOf<{ size?: Size | undefined; scale?: Size | undefined }>();
  expectTypeOf(outputOf(resolver)).toEqualTypeOf<{ size: Size }>();
  expectTypeOf(inputOf(resolver.addAllowedValues('size', 'lg')).scale).toEqualTypeOf<Size | 'lg' | undefined>();
});

test('a map types the old name, and must return input of the option', () => {
  const resolver = sized.setAlias('small', 'size', (small: boolean) => (small ? 'sm' : 'md'));
  expectTypeOf(inputOf(resolver).small).toEqualTypeOf<boolean | undefined>();
  resolver.setDeprecated('small', 'acme-ui', '2.0', (_options, small) => {
    expectTypeOf(small).toEqualTypeOf<boolean>();
    return '';
  });
  // @ts-expect-error -- not an allowed value
  sized.setAlias('small', 'size', (small: boolean) => (small ? 'xs' : 'md'));
});

test('an alias takes only a deprecation and an info, and needs a free name', () => {
  const resolver = labelled.setAlias('scale', 'size').setInfo('scale', 'Text.').setDeprecated('scale', 'acme-ui', '2');
  // @ts-expect-error -- an alias has no types
  resolver.setAllowedTypes('scale', 'string');
  // @ts-expect-error -- `label` is an option
  resolver.setAlias('label', 'size');
});

test('a required option is given under one name or the other', () => {
  const resolver = blank().setRequired<{ label: string }>('label').setAlias('text', 'label');
  expectTypeOf(inputOf(resolver)).toEqualTypeOf<
    { label: string; text?: string | undefined } | { text: string; label?: string | undefined }
  >();
  expectTypeOf(outputOf(resolver)).toEqualTypeOf<{ label: string }>();
  // @ts-expect-error -- neither name
  resolver.resolve({});

  const two = resolver.setRequired<{ id: number }>('id').setAlias('uid', 'id');
  two.resolve({ text: 'a', id: 1 });
  two.resolve({ label: 'a', uid: 1 });
  // @ts-expect-error -- neither `id` nor `uid`
  two.resolve({ label: 'a', text: 'a' });

  const withRows: InputOf<typeof resolver> & { rows: number } = { text: 'a', rows: 1 };
  resolver.resolve(withRows);
});

test('extras join both sides, and declared names win', () => {
  const resolver = sized.allowExtraOptions<{ size?: number; id?: string; href: string }>();
  expectTypeOf(inputOf(resolver)).toEqualTypeOf<{ size?: Size | undefined; id?: string | undefined; href: string }>();
  expectTypeOf(outputOf(resolver)).toEqualTypeOf<{ size: Size; id?: string; href: string }>();
  expectTypeOf(outputOf(resolver.setDefault('id', 1)).id).toEqualTypeOf<number>();

  const input = sized.allowExtraOptions<ComponentProps<'input'>>((name) => name !== 'key');
  expectTypeOf(outputOf(input).size).toEqualTypeOf<Size>();
  expectTypeOf(outputOf(input).disabled).toEqualTypeOf<boolean | undefined>();
  // @ts-expect-error -- not a prop of an input
  input.resolve({ href: '/' });
});

test('with no type argument, any extra is unknown', () => {
  const resolver = labelled.allowExtraOptions();
  expectTypeOf(outputOf(resolver)).toEqualTypeOf<{ [name: string]: unknown; size: Size; label: string }>();
  resolver.resolve({ label: 'a', other: 1 });
  interface Declared {
    label: string;
  }
  resolver.resolve({ label: 'a' } as Declared);
  // @ts-expect-error -- a declared name keeps its type
  resolver.resolve({ label: 1 });
  // @ts-expect-error -- and stays required
  resolver.resolve({ other: 1 });
});

test('remove drops an option with its aliases, also from the extras', () => {
  const resolver = labelled.setAlias('text', 'label').remove('label');
  expectTypeOf(inputOf(resolver)).toEqualTypeOf<{ size?: Size | undefined }>();
  expectTypeOf(outputOf(resolver.allowExtraOptions<{ label?: string }>())).toEqualTypeOf<{ size: Size }>();
  expectTypeOf(outputOf(resolver.setDefault('label', 1))).toEqualTypeOf<{ size: Size; label: number }>();
  // @ts-expect-error -- removed
  resolver.setInfo('label', 'Text.');
});

test('clear empties, and extend keeps', () => {
  const cleared = labelled.allowExtraOptions<{ id?: string }>().clear();
  expectTypeOf<keyof InputOf<typeof cleared>>().toBeNever();
  expectTypeOf(outputOf(cleared.setDefault('size', 1))).toEqualTypeOf<{ size: number }>();
  expectTypeOf(labelled.extend('Copy')).toEqualTypeOf<typeof labelled>();
});

test('a define chain types as the setters do', () => {
  const resolver = blank()
    .define('size')
    .default('md')
    .allowedValues('sm', 'md')
    .info('Text.')
    .define('label')
    .required()
    .allowedTypes('string', 'null')
    .allowedValues((label) => label !== '')
    .normalize((options, label) => label?.length ?? options.size.length)
    .deprecated('acme-ui', '2.0', (_options, label) => label ?? '')
    .define('gap')
    .default(computed((options) => (options.size === 'sm' ? 4 : 8)))
    .ignoreUndefined()
    .define('grid')
    .options((grid) => grid.define('rows').default(1))
    .define('icon')
    .end();
  expectTypeOf(inputOf(resolver)).toEqualTypeOf<{
    size?: Size | undefined;
    label: string | null;
    gap?: number | undefined;
    grid?: { rows?: number | undefined } | undefined;
    icon?: unknown;
  }>();
  expectTypeOf(outputOf(resolver)).toEqualTypeOf<{
    size: Size;
    label: number;
    gap: number;
    grid: { rows: number };
    icon?: unknown;
  }>();
  // @ts-expect-error -- already declared
  sized.define('size');
  // @ts-expect-error -- no such type
  blank().define('size').allowedTypes('string', 'strng');
  // @ts-expect-error -- not an allowed value
  blank().define('size').allowedValues('sm').default('md');
});

test('resolve takes the input, which may be left out if nothing is needed', () => {
  expectTypeOf(sized.resolve()).toEqualTypeOf<{ size: Size }>();
  sized.resolve({}, { onDeprecation: (issue) => expectTypeOf(issue).toEqualTypeOf<Issue>() });
  // @ts-expect-error -- `label` is needed
  labelled.resolve();
  // @ts-expect-error -- `label` is needed
  labelled.resolve({ label: undefined });
  // @ts-expect-error -- undeclared
  sized.resolve({ sise: 'md' });
});

test('validate takes anything, and ok narrows its result', () => {
  expectTypeOf(sized.validate).parameter(0).toBeUnknown();
  const result = sized.validate(null);
  expectTypeOf(result.issues).toEqualTypeOf<readonly Issue[]>();
  if (result.ok) expectTypeOf(result.value).toEqualTypeOf<{ size: Size }>();
  // @ts-expect-error -- a failure has no value
  else void result.value;
});

test('an interface can extend either side', () => {
  interface TableProps<Row> extends InputOf<typeof labelled> {
    rows: readonly Row[];
  }
  interface Resolved extends OutputOf<typeof labelled> {
    open: boolean;
  }
  expectTypeOf<keyof TableProps<Date>>().toEqualTypeOf<'size' | 'label' | 'rows'>();
  expectTypeOf<Resolved['size']>().toEqualTypeOf<Size>();
});

test('a configure function has the sides of the resolver that it returns', () => {
  const configure = (resolver: OptionsResolver) => resolver.setDefault('rows', 1);
  const lazy = () => sized.extend('Tag');
  const silent = (resolver: OptionsResolver) => void resolver.setDefault('rows', 1);
  expectTypeOf<InputOf<typeof configure>>().toEqualTypeOf<{ rows?: number | undefined }>();
  expectTypeOf<OutputOf<typeof lazy>>().toEqualTypeOf<{ size: Size }>();
  expectTypeOf<OutputOf<typeof silent>>().toEqualTypeOf<Record<string, unknown>>();
  void [configure, lazy, silent];
  // @ts-expect-error -- no resolver
  expectTypeOf<InputOf<{ rows: number }>>();
});

test('any chain fits a bare OptionsResolver, where statements compile and teach nothing', () => {
  const resolver: OptionsResolver = labelled.setAlias('text', 'label').setOptions('grid', sized).allowExtraOptions();
  resolver.setDefault('rows', 1);
  resolver.setAllowedTypes('rows', 'int').setAllowedValues('cols', [1, 2]).setInfo('other', 'Text.');
  expectTypeOf(inputOf(resolver)).toEqualTypeOf<Record<string, unknown>>();
  expectTypeOf(outputOf(resolver)).toEqualTypeOf<Record<string, unknown>>();
});

test('a chain followed by statements knows only its own names, unless it starts from a record', () => {
  sized.setDefault('rows', 1);
  // @ts-expect-error -- the statement above taught the type nothing
  sized.setAllowedTypes('rows', 'int');
  const open = new OptionsResolver<Record<string, unknown>>().setDefault('size', 'md');
  open.setDefault('rows', 1);
  open.setAllowedTypes('rows', 'int').setAllowedValues('rows', [1, 2]);
  expectTypeOf(open.resolve({ rows: 2 }).rows).toBeUnknown();
});

test('a helper forgets what its argument knew, so it is called first', () => {
  const withTone = (resolver: OptionsResolver) => resolver.setDefault('tone', 'calm');
  expectTypeOf(outputOf(withTone(sized))).toEqualTypeOf<{ tone: string }>();
  expectTypeOf(outputOf(withTone(blank()).setDefault('rows', 1))).toEqualTypeOf<{ tone: string; rows: number }>();
});

test('in a define chain, a default makes an option that has a type present', () => {
  const sizes = blank().define('size').allowedValues('sm', 'md');
  expectTypeOf(outputOf(sizes.default('md').end())).toEqualTypeOf<{ size: Size }>();
  expectTypeOf(outputOf(sizes.default(computed(({ wide }) => (wide ? 'md' : 'sm'))).end())).toEqualTypeOf<{
    size: Size;
  }>();
  expectTypeOf(outputOf(sizes.default(undefined).end())).toEqualTypeOf<{ size?: Size }>();
  expectTypeOf(outputOf(sizes.default(computed(({ wide }) => (wide ? 'md' : undefined))).end())).toEqualTypeOf<{
    size?: Size;
  }>();
  // @ts-expect-error -- not an allowed value
  sizes.default('xl');

  const typed = new OptionsResolver<{ size?: Size }>().define('size').default('md');
  expectTypeOf(outputOf(typed.end())).toEqualTypeOf<{ size: Size }>();
});
