import { Component, createRef, forwardRef, memo, type ComponentProps, type ComponentPropsWithoutRef } from 'react';
import { OptionsResolver, restOf, withOptions, type OutputOf, type ResolvedProps } from 'react-options-resolver';
import { expectTypeOf, test } from 'vitest';

type Size = 'sm' | 'md';
const options = new OptionsResolver('Button')
  .setDefault('size', 'md')
  .setAllowedValues('size', ['sm', 'md'])
  .allowRestProps();

interface ViewProps extends ComponentPropsWithoutRef<'button'> {
  size: Size;
  tracking: string;
}
const View = (props: ViewProps) => <button {...restOf(options, props)} />;

test("the wrapper takes the view's undeclared props as the view types them", () => {
  const Button = withOptions(View, options, { defaults: { size: 'sm', type: 'button' }, context: null });
  void (<Button tracking="a" type="submit" onClick={(event) => event.currentTarget.form} />);
  expectTypeOf<ComponentProps<typeof Button>['size']>().toEqualTypeOf<Size | undefined>();
  expectTypeOf(Button.resolver).toEqualTypeOf<typeof options>();
  // @ts-expect-error -- the view needs `tracking`
  void (<Button />);
  // @ts-expect-error -- misspelt
  void (<Button tracking="a" sise="sm" />);
  // @ts-expect-error -- not an allowed value
  void (<Button tracking="a" size="xl" />);
  // @ts-expect-error -- no such type of button
  void (<Button tracking="a" type="link" />);
});

test('no name gets in by an index signature', () => {
  const Empty = withOptions(() => null, options);
  const Output = withOptions((props: OutputOf<typeof options> & { id?: string }) => props.size, options);
  void [<Empty size="sm" />, <Output size="sm" id="a" />];
  // @ts-expect-error -- misspelt
  void (<Empty sise="sm" />);
  // @ts-expect-error -- misspelt
  void (<Output sise="sm" />);
});

test("an option with no type takes the view's, and the resolver says whether it is needed", () => {
  const listOptions = options.setRequired('items').setDefined('onPick').setDefault('icon', null);
  type Props = { items: string[]; onPick?: (item: string) => void; icon?: string; size?: Size };
  const List = withOptions((props: ResolvedProps<typeof listOptions, Props>) => props.icon, listOptions);
  void (<List items={['a']} onPick={(item) => item.length} />);
  // @ts-expect-error -- needed
  void (<List />);
  // @ts-expect-error -- no strings
  void (<List items={[1]} />);
});

test('an alias and a normalizer keep their input types, and a removed name is refused', () => {
  const reshaping = options
    .setDefault('gap', 1)
    .setNormalizer('gap', (_, gap) => `${gap}px`)
    .setAlias('scale', 'size')
    .remove('title');
  const Box = withOptions((props: ComponentProps<'div'> & { gap: string }) => props.gap, reshaping);
  void (<Box gap={2} scale="sm" id="a" />);
  // @ts-expect-error -- that is the output
  void (<Box gap="2px" />);
  // @ts-expect-error -- removed
  void (<Box title="a" />);
});

test('the view may not need more of an option than the resolver gives', () => {
  withOptions((props: { tone?: string }) => props.tone, options.setDefined<{ tone: string }>('tone'));
  // @ts-expect-error -- `size` may be 'md'
  withOptions((props: { size: 'sm' }) => props.size, options);
  // @ts-expect-error -- `tone` may be absent
  withOptions((props: { tone: string }) => props.tone, options.setDefined('tone'));
});

test('a union stays one', () => {
  type Props = { size: Size } & ({ href: string; target?: string } | { href?: undefined; disabled?: boolean });
  const Action = withOptions((props: Props) => props.href, options);
  const Declared = withOptions((props: Props) => props.href, options.setDefined('href'));
  void [<Action href="/" target="_top" />, <Action disabled />, <Declared href="/" target="_top" />];
  // @ts-expect-error -- a link cannot be disabled
  void (<Action href="/" disabled />);
});

test('refs and statics pass, for memo, forwardRef, a class and a configure function', () => {
  const Forwarding = forwardRef<HTMLButtonElement, ViewProps>((props, ref) => <button ref={ref} id={props.id} />);
  const Button = withOptions(memo(Forwarding), () => options.extend());
  void (<Button tracking="a" ref={createRef<HTMLButtonElement>()} />);
  // @ts-expect-error -- the ref is to a button
  void (<Button tracking="a" ref={createRef<SVGElement>()} />);

  class Classic extends Component<ViewProps> {
    static version = 2;
  }
  const Wrapped = withOptions(Classic, (resolver) => resolver.setDefault('size', 'md' as Size).allowRestProps());
  void (<Wrapped tracking="a" tabIndex={Wrapped.version} />);
});
