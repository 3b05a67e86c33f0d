import type { ComponentProps, ComponentPropsWithRef, ElementType, ReactNode } from 'react';
import {
  computed,
  OptionsResolver,
  resolveProps,
  restOf,
  useResolvedProps,
  type InputOf,
  type OwnOf,
  type ResolvedProps,
} from 'react-options-resolver';
import { expectTypeOf, test } from 'vitest';

type Size = 'sm' | 'md';
const sized = () => new OptionsResolver('Box').setDefault('size', 'md').setAllowedValues('size', ['sm', 'md']);
const boxOptions = sized().allowRestProps();
declare function given<Props>(): Props;

const selectOptions = sized().setRequired(['items', 'value']).setDefined('onChange').allowRestProps();

interface SelectProps<Item> extends Omit<ComponentProps<'select'>, 'onChange' | 'size' | 'value'> {
  items: readonly Item[];
  value: Item;
  onChange?: (item: Item) => void;
  size?: Size;
}

export function Select<Item>(props: SelectProps<Item>) {
  const resolved = useResolvedProps(selectOptions, props);
  const items: readonly Item[] = resolved.items;
  let { value } = resolved;
  for (value of items) resolved.onChange?.(value);
  expectTypeOf(resolved.size).toEqualTypeOf<Size>();
  expectTypeOf(resolved.id).toEqualTypeOf<string | undefined>();
  // @ts-expect-error -- no item
  resolved.onChange?.(42);
  // @ts-expect-error -- misspelt
  void resolved.sise;
  // @ts-expect-error -- an option is no part of the rest
  void restOf(selectOptions, resolved).items;
  return <select {...restOf(selectOptions, resolved)} data-size={resolved.size} />;
}

const textOptions = sized()
  .setDefault('as', 'span')
  .setDefault(
    'lineHeight',
    computed(({ size }) => (size === 'sm' ? 16 : 20)),
  )
  .allowRestProps();

type TextProps<As extends ElementType, Own = unknown> = { as?: As; size?: Size | 'xl' } & Own &
  Omit<ComponentPropsWithRef<As>, 'as' | 'size' | keyof Own>;

export function Text<As extends ElementType = 'span'>(props: TextProps<As>) {
  const resolved = useResolvedProps(textOptions, props);
  const Root: ElementType = resolved.as;
  expectTypeOf(resolved.size).toEqualTypeOf<Size | 'xl'>();
  expectTypeOf(resolved.lineHeight).toEqualTypeOf<number>();
  const { className, ...rest } = restOf(textOptions, resolved);
  return <Root {...rest} className={className} />;
}

export function Bare<As extends ElementType>(props: { as?: As } & Omit<ComponentPropsWithRef<As>, 'as'>) {
  const { as, size, ...rest } = useResolvedProps(textOptions, props);
  const Root: ElementType = as;
  const known: Size = size;
  return <Root {...rest} data-size={known} />;
}

const reshapingOptions = textOptions
  .extend()
  .setDefault('icon', null)
  .setDefault('gap', 1)
  .setNormalizer('gap', (_, gap) => `${gap}px`)
  .setAlias('component', 'as');

export function Reshaping<As extends ElementType>(
  props: TextProps<As, { gap?: number; icon?: string; component?: As }>,
) {
  const resolved = useResolvedProps(reshapingOptions, props);
  const Root: ElementType = resolved.as;
  const height: number = { sm: 1, md: 2, xl: 3 }[resolved.size];
  expectTypeOf(resolved.gap).toEqualTypeOf<string>();
  expectTypeOf(resolved.icon).toEqualTypeOf<string | null>();
  expectTypeOf(resolved.size).toEqualTypeOf<Size | 'xl'>();
  return <Root {...restOf(reshapingOptions, resolved)} height={height} />;
}

type LinkProps = ComponentProps<'a'> & { href: string; size?: Size };
type ButtonProps = ComponentProps<'button'> & { size?: Size };

export function LinkOrButton(props: LinkProps | (ButtonProps & { href?: undefined })) {
  const resolved = useResolvedProps(boxOptions, props);
  if (resolved.href !== undefined) return <a {...restOf(boxOptions, resolved)} />;
  const rest = restOf(boxOptions, props);
  return rest.href === undefined ? <button {...restOf(boxOptions, resolved)} /> : <a {...rest} />;
}

test('`in` narrows a union by a declared option', () => {
  const options = sized().setDefined('href').allowRestProps();
  const resolved = resolveProps(options, given<LinkProps | ButtonProps>());
  if ('href' in resolved) expectTypeOf(resolved.href).toEqualTypeOf<string>();
  else expectTypeOf(resolved.disabled).toEqualTypeOf<boolean | undefined>();
});

test('a union narrows by an option that is normalized', () => {
  const options = sized()
    .setDefined('href')
    .setNormalizer('href', (_, href) => new URL(String(href)))
    .allowRestProps();
  const resolved = resolveProps(options, given<LinkProps | (ButtonProps & { href?: undefined })>());
  if (resolved.href) expectTypeOf(resolved.href).toEqualTypeOf<URL>();
  else expectTypeOf(resolved.disabled).toEqualTypeOf<boolean | undefined>();
});

test('a default reaches the member of a union that forbids its prop', () => {
  type Props = { href: string; disabled?: never; icon?: never } | { href?: never; disabled?: boolean; icon?: string };
  const options = sized().setDefaults({ disabled: false, icon: null }).allowRestProps();
  const resolved = resolveProps(options, given<Props>());
  if (resolved.href === undefined) return expectTypeOf(resolved.icon).toEqualTypeOf<string | null>();
  expectTypeOf(resolved.href).toEqualTypeOf<string>();
  expectTypeOf(resolved.disabled).toEqualTypeOf<boolean>();
  expectTypeOf(resolved.icon).toEqualTypeOf<null>();
});

test('props of type `any` let any name be read', () => {
  expectTypeOf(resolveProps(boxOptions, JSON.parse('')).other).toBeAny();
});

test('a default of null reaches every member of a union', () => {
  type Props = { multiple?: false; defaultValue?: string | null } | { multiple: true; defaultValue?: string[] };
  const inferred = new OptionsResolver().setDefaults({ multiple: false, defaultValue: null }).allowRestProps();
  const typed = new OptionsResolver<Props>().setDefault('multiple', false).setDefault('defaultValue', null);
  for (const resolved of [
    resolveProps(inferred, given<Props>()),
    resolveProps(typed.allowRestProps(), given<Props>()),
  ]) {
    if (resolved.multiple) expectTypeOf(resolved.defaultValue).toEqualTypeOf<string[] | null>();
    else expectTypeOf(resolved.defaultValue).toEqualTypeOf<string | null>();
  }
});

test('null is added by the last default, whatever the order of calls', () => {
  const props = given<{ icon?: string }>();
  const typed = new OptionsResolver().setDefined('icon').setAllowedTypes('icon', 'string|null').allowRestProps();
  expectTypeOf(resolveProps(typed, props).icon).toEqualTypeOf<string | undefined>();
  const nulled = typed.setDefault('icon', null);
  expectTypeOf(resolveProps(nulled, props).icon).toEqualTypeOf<string | null>();
  expectTypeOf(resolveProps(nulled.setDefault('icon', 'star'), props).icon).toEqualTypeOf<string>();
  expectTypeOf(resolveProps(nulled.setDefault('icon', undefined), props).icon).toEqualTypeOf<string | undefined>();
  const maybe = computed(() => given<string | null>());
  expectTypeOf(resolveProps(typed.setDefault('icon', maybe), props).icon).toEqualTypeOf<string | null>();
  const defined = new OptionsResolver().define('icon').default(null).end().allowRestProps();
  expectTypeOf(resolveProps(defined, props).icon).toEqualTypeOf<string | null>();
});

test("a prop has the caller's type, whatever the checks", () => {
  const options = boxOptions.setRequired('label').setAllowedTypes('label', 'string').setDefault('count', 0);
  const resolved = resolveProps(options, given<{ size?: Size | 'xl'; label?: ReactNode; count?: number | null }>());
  expectTypeOf(resolved.size).toEqualTypeOf<Size | 'xl'>();
  expectTypeOf(resolved.label).toEqualTypeOf<Exclude<ReactNode, undefined>>();
  expectTypeOf(resolved.count).toEqualTypeOf<number | null>();
});

test("what the caller's type lacks has the resolver's", () => {
  const resolved = resolveProps(boxOptions.setDefined<{ tone: 'calm' }>('tone').setDefined('data'), { id: 'a' });
  expectTypeOf(resolved.size).toEqualTypeOf<Size>();
  expectTypeOf(resolved.tone).toEqualTypeOf<'calm' | undefined>();
  expectTypeOf(resolved.data).toEqualTypeOf<unknown>();
  expectTypeOf<keyof typeof resolved>().toEqualTypeOf<'id' | 'size' | 'tone' | 'data'>();
});

test('a normalizer or a group gives its type', () => {
  const options = boxOptions
    .setDefined<{ gap: number; width: number; label: string }>(['gap', 'width', 'label'])
    .setNormalizer('gap', (_, gap) => `${gap}px`)
    .setNormalizer('width', (_, width) => `${width}px`)
    .setDefault('label', '')
    .setNormalizer('label', (_, label) => label || undefined)
    .setOptions('grid', (grid) => grid.setDefault('rows', 1));
  const resolved = resolveProps(options, given<{ gap?: number; width: number; label: string; grid?: { rows?: 1 } }>());
  expectTypeOf(resolved.gap).toEqualTypeOf<string | undefined>();
  expectTypeOf(resolved.width).toEqualTypeOf<string>();
  expectTypeOf(resolved.label).toEqualTypeOf<string | undefined>();
  expectTypeOf(resolved.grid).toEqualTypeOf<{ rows: number }>();
});

test('aliases and removed names are gone', () => {
  const options = boxOptions.setAlias('scale', 'size').remove('title');
  const props = given<{ size?: Size; scale?: Size; title?: string; id?: string }>();
  expectTypeOf<keyof ResolvedProps<typeof options, typeof props>>().toEqualTypeOf<'size' | 'id'>();
  expectTypeOf(restOf(options, props)).toEqualTypeOf<{ id?: string }>();
});

test('the mark passes through `extend` and a configure function, and a later call lifts it', () => {
  const props = given<{ size?: 'sm'; id: string }>();
  expectTypeOf(resolveProps(boxOptions.extend('Tag'), props).size).toEqualTypeOf<'sm'>();
  expectTypeOf(resolveProps(() => boxOptions, props).id).toEqualTypeOf<string>();
  expectTypeOf(resolveProps((r) => r.setDefault('size', 'a').allowRestProps(), props).size).toEqualTypeOf<'sm'>();
  expectTypeOf(resolveProps(new OptionsResolver().allowRestProps(), props)).toEqualTypeOf<typeof props>();
  expectTypeOf(resolveProps(sized().allowExtraOptions().allowRestProps(), props).id).toEqualTypeOf<string>();
  expectTypeOf(resolveProps(boxOptions.allowExtraOptions(), props).id).toEqualTypeOf<unknown>();
  expectTypeOf(resolveProps(boxOptions.clear(), {})).not.toHaveProperty('id');
});

test('`OwnOf` is the input without extras', () => {
  type Own = { size?: Size | undefined };
  const withExtras = sized().allowExtraOptions<{ id?: string }>();
  expectTypeOf<OwnOf<typeof boxOptions>>().toEqualTypeOf<Own>();
  expectTypeOf<OwnOf<typeof withExtras>>().toEqualTypeOf<Own>();
  expectTypeOf<OwnOf<typeof sized>>().toEqualTypeOf<Own>();
  void [withExtras, boxOptions.resolve({ id: 'a' })];
});

test('props with an index signature keep their names', () => {
  const options = boxOptions.setAlias('scale', 'size').setDefined<{ tone: string }>('tone');
  const resolved = resolveProps(options, given<InputOf<typeof options> & { id: string }>());
  expectTypeOf(resolved.size).toEqualTypeOf<Size>();
  expectTypeOf(resolved.tone).toEqualTypeOf<string | undefined>();
  expectTypeOf(restOf(options, resolved).id).toEqualTypeOf<string>();
});

test('`defaults` may be part of the props or of the options, and `context` any object', () => {
  const props = given<{ size?: Size | 'xl'; id?: string }>();
  resolveProps(textOptions, props, {
    defaults: { size: 'xl', id: 'a' },
    context: given<{ focused: boolean } | null>(),
  });
  resolveProps(textOptions, props, { defaults: { lineHeight: 1, id: 'a' } });
  resolveProps(textOptions, props, { defaults: null, context: undefined });
  resolveProps(sized, {}, { defaults: null, context: new Date() });
  // @ts-expect-error -- misspelt
  resolveProps(textOptions, props, { defaults: { sise: 'sm' } });
  // @ts-expect-error -- no size
  resolveProps(textOptions, props, { defaults: { size: 'xs' } });
  // @ts-expect-error -- no object
  resolveProps(textOptions, props, { context: 'sm' });
});

test('what is required has lost `undefined`, even where the caller must write it', () => {
  const options = boxOptions.setRequired(['id', 'label']);
  const resolved = resolveProps(options, given<{ id?: string; label: string | undefined }>());
  expectTypeOf(resolved.id).toEqualTypeOf<string>();
  expectTypeOf(resolved.label).toEqualTypeOf<string>();
});

test('types first, the caller still has the last word', () => {
  const options = new OptionsResolver<ButtonProps>().setDefault('size', 'md').allowRestProps();
  const resolved = resolveProps(options, given<ButtonProps & { id: string }>());
  expectTypeOf(resolved.size).toEqualTypeOf<Size>();
  expectTypeOf(restOf(options, resolved).id).toEqualTypeOf<string>();
  expectTypeOf(restOf(options, resolved)).not.toHaveProperty('size');
});

test('`restOf` also serves a resolver that is not marked', () => {
  const resolved = resolveProps(sized().allowExtraOptions<{ id?: string }>(), {});
  expectTypeOf(restOf(sized, resolved)).toEqualTypeOf<{ id?: string }>();
});

export function useAnyProps<Props extends { id: string }>(props: Props) {
  const resolved = useResolvedProps(boxOptions, props);
  const known: [Size, string, string] = [resolved.size, resolved.id, restOf(boxOptions, resolved).id];
  return { resolved, known };
}

test("a wrapper that is generic in its props gives each caller's types", () => {
  type Result = ReturnType<typeof useAnyProps<{ id: string; size?: 'xl' }>>;
  expectTypeOf<Result['resolved']['size']>().toEqualTypeOf<'xl'>();
});

export function useAnyResolver<R extends OptionsResolver>(resolver: R, props: InputOf<R> & object) {
  return useResolvedProps(resolver, props).anyName;
}

test('a resolver of type `any` counts as not marked', () => {
  expectTypeOf(resolveProps(JSON.parse(''), {}).anyName).toEqualTypeOf<unknown>();
});
