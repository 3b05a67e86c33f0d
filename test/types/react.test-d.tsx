import { Component, createRef, forwardRef, lazy, memo, type ComponentProps, type ReactNode, type Ref } from 'react';
import {
  OptionsProvider,
  OptionsResolver,
  resolveProps,
  useResolvedProps,
  withOptions,
  type ComponentWithOptions,
  type InputOf,
  type Issue,
  type OutputOf,
} from 'react-options-resolver';
import { expectTypeOf, test } from 'vitest';

type Size = 'sm' | 'md';
const options = new OptionsResolver('Button')
  .setRequired<{ label: string }>('label')
  .setDefault('size', 'md')
  .setAllowedValues('size', ['sm', 'md']);
type Input = InputOf<typeof options>;
type Output = { label: string; size: Size };
const View = (props: Output) => <b>{props.label}</b>;

export function Hook(props: Input) {
  expectTypeOf(useResolvedProps(options, props)).toEqualTypeOf<Output>();
  expectTypeOf(useResolvedProps(() => options.extend('Tag'), props)).toEqualTypeOf<Output>();
  expectTypeOf(useResolvedProps((resolver) => resolver.setDefault('rows', 1), {})).toEqualTypeOf<{ rows: number }>();
  useResolvedProps(options, props, { name: 'Tag', defaults: { size: 'sm' } });
  // @ts-expect-error -- `label` is needed
  useResolvedProps(options, {});
  // @ts-expect-error -- not an allowed value
  useResolvedProps(options, { label: 'a', size: 'xl' });
  // @ts-expect-error -- not an allowed value
  useResolvedProps(options, props, { defaults: { size: 'xl' } });
  // @ts-expect-error -- undeclared
  useResolvedProps(options, props, { defaults: { sise: 'sm' } });
  // @ts-expect-error -- a provider sets this for the hook
  useResolvedProps(options, props, { check: true });
  // @ts-expect-error -- no resolver
  useResolvedProps({}, props);
}

interface PassingProps extends Input {
  children?: ReactNode;
  ref?: Ref<HTMLElement>;
  'data-id': string;
  'aria-label'?: string;
  other: number;
}

export function Passing(props: PassingProps) {
  type Expected = { label: string; size: Size } & Pick<PassingProps, 'children' | 'ref' | 'data-id' | 'aria-label'>;
  type Flat = { [Key in keyof Expected]: Expected[Key] };
  expectTypeOf(useResolvedProps(options, props)).toEqualTypeOf<Flat>();
  expectTypeOf(resolveProps(options, props)).toEqualTypeOf<Flat>();
  expectTypeOf<keyof Input>().toEqualTypeOf<'label' | 'size'>();
  const counted = options.setRequired('children').setNormalizer('children', () => 1);
  expectTypeOf(resolveProps(counted, { ...props, children: 'a' }).children).toEqualTypeOf<number>();
  expectTypeOf(resolveProps(options.remove('children'), props)).not.toHaveProperty('children');
}

interface TableProps<Row> extends Input {
  rows: readonly Row[];
}

export function Generic<Row>(props: TableProps<Row>) {
  const { size } = useResolvedProps(options, props);
  expectTypeOf(size).toEqualTypeOf<Size>();
  return props.rows.length;
}

export function GenericIntersection<Row>(props: Input & { rows: readonly Row[]; children?: ReactNode }) {
  const { size, children } = useResolvedProps(options, props);
  expectTypeOf(size).toEqualTypeOf<Size>();
  return children;
}

const aliased = options.setAlias('text', 'label');

export function Aliased(props: InputOf<typeof aliased> & { children?: ReactNode }) {
  expectTypeOf(useResolvedProps(aliased, props)).toEqualTypeOf<{ label: string; size: Size; children?: ReactNode }>();
}

test('resolveProps also takes onIssue and check', () => {
  const onIssue = (issue: Issue) => void issue;
  expectTypeOf(resolveProps(options, { label: 'a' }, { onIssue, check: true })).toEqualTypeOf<Output>();
  // @ts-expect-error -- no such mode
  resolveProps(options, { label: 'a' }, { onIssue: 'warn' });
});

test('a layer may give part of a group, but a list whole', () => {
  const resolver = new OptionsResolver()
    .setOptions('first', options)
    .setOptions('rest', options.extend().setPrototype('list'));
  const props = { first: { label: 'a' } };
  resolveProps(resolver, props, { defaults: { first: { size: 'sm' } } });
  // @ts-expect-error -- no layer adds the label to an entry of a list
  resolveProps(resolver, props, { defaults: { rest: [{ size: 'sm' }] } });
});

test('the wrapper takes the input', () => {
  const Button = withOptions(View, options, { defaults: { size: 'sm' } });
  expectTypeOf<ComponentProps<typeof Button>>().toEqualTypeOf<Input>();
  expectTypeOf(Button.resolver).toEqualTypeOf<typeof options>();
  expectTypeOf(Button).toExtend<ComponentWithOptions<typeof options>>();
  void (<Button key="a" label="a" />);
  // @ts-expect-error -- `label` is needed
  void (<Button />);
  // @ts-expect-error -- not an allowed value
  void (<Button label="a" size="xl" />);
  // @ts-expect-error -- the component takes no children
  void (<Button label="a">text</Button>);
  // @ts-expect-error -- the component takes no ref
  void (<Button label="a" ref={createRef()} />);
  // @ts-expect-error -- not an allowed value
  withOptions(View, options, { defaults: { size: 'xl' } });

  const Aliased = withOptions(View, aliased);
  void (<Aliased text="a" />);
  // @ts-expect-error -- neither name
  void (<Aliased size="sm" />);
});

test('a configure function, named or inline, types the wrapper', () => {
  const configure = () => options.extend('Tag');
  expectTypeOf(withOptions(View, configure).resolver).toEqualTypeOf<typeof options>();
  const Rows = withOptions(
    (props: { rows: number }) => props.rows,
    (resolver) => resolver.setDefault('rows', 1),
  );
  expectTypeOf<ComponentProps<typeof Rows>>().toEqualTypeOf<{ rows?: number | undefined }>();
  void (<Rows rows={2} />);
  // @ts-expect-error -- no `label`
  withOptions(View, (resolver) => resolver.setDefault('rows', 1));
});

test('children, data-* and aria-* are as the component types them', () => {
  type Props = OutputOf<typeof options> & { children: string; 'aria-label'?: string };
  const Button = withOptions((props: Props) => props.children, options);
  expectTypeOf<ComponentProps<typeof Button>>().toEqualTypeOf<{
    label: string;
    size?: Size | undefined;
    children: string;
    'aria-label'?: string;
  }>();
  // @ts-expect-error -- the children are needed
  void (<Button label="a" />);
});

test('a component may need less than the resolver gives, and not more', () => {
  withOptions(() => null, options);
  withOptions((props: { size: string }) => props.size, options);
  withOptions((props: { tone?: string }) => props.tone, options);
  // @ts-expect-error -- no `tone`
  withOptions((props: Output & { tone: string }) => props.tone, options);
  // @ts-expect-error -- `size` may be 'md'
  withOptions((props: { size: 'sm' }) => props.size, options);
  // @ts-expect-error -- `tone` may be absent
  withOptions((props: { tone: unknown }) => String(props.tone), options.setDefined('tone'));
  // @ts-expect-error -- no component
  withOptions('button', options);
});

test('memo, forwardRef, lazy and classes are wrapped, with their refs', () => {
  const Forwarding = forwardRef<HTMLButtonElement, Output>((props, ref) => <button ref={ref}>{props.label}</button>);
  const Direct = withOptions(Forwarding, options);
  const Memo = withOptions(memo(Forwarding), options);
  const Lazy = withOptions(
    lazy(async () => ({ default: Forwarding })),
    options,
  );
  const button = createRef<HTMLButtonElement>();
  const svg = createRef<SVGElement>();
  void [<Direct label="a" ref={button} />, <Memo label="a" ref={button} />, <Lazy label="a" ref={button} />];
  // @ts-expect-error -- the ref is to a button
  void (<Direct label="a" ref={svg} />);
  // @ts-expect-error -- the ref is to a button
  void (<Memo label="a" ref={svg} />);
  // @ts-expect-error -- the ref is to a button
  void (<Lazy label="a" ref={svg} />);
  const PlainMemo = withOptions(memo(View), options);
  expectTypeOf<ComponentProps<typeof PlainMemo>>().toEqualTypeOf<Input>();
  void (<PlainMemo label="a" />);

  class Classic extends Component<Output> {
    focus() {}
  }
  const Wrapped = withOptions(Classic, options);
  void (<Wrapped label="a" ref={(instance) => instance?.focus()} />);
  // @ts-expect-error -- the ref is to the instance
  void (<Wrapped label="a" ref={button} />);
});

test('statics keep their types, but for those that are not copied', () => {
  const Tabs = Object.assign((props: Output) => props.label, { Tab: View, sizes: ['sm'], styledComponentId: 'a' });
  const Wrapped = withOptions(Tabs, options);
  expectTypeOf(Wrapped.Tab).toEqualTypeOf<typeof View>();
  expectTypeOf(Wrapped.sizes).toEqualTypeOf<string[]>();
  expectTypeOf(Wrapped).not.toHaveProperty('styledComponentId');
  expectTypeOf(withOptions(memo(View), options)).not.toHaveProperty('type');
  void (<Wrapped label="a" />);

  class Classic extends Component<Output> {
    static version = 2;
  }
  expectTypeOf(withOptions(Classic, options).version).toEqualTypeOf<number>();
  const twice = withOptions(Wrapped, options.setDefault('label', 'OK'));
  expectTypeOf(twice.resolver.resolve()).toEqualTypeOf<Output>();
});

test('a provider takes any name while the registry is empty', () => {
  interface Theme {
    Button: { size: Size };
  }
  const theme: Theme = { Button: { size: 'sm' } };
  void (<OptionsProvider defaults={theme} />);
  void (<OptionsProvider defaults={{ Button: { size: 'xl' }, Card: null }} onIssue="throw" check />);
  void (<OptionsProvider onIssue={(issue) => expectTypeOf(issue).toEqualTypeOf<Issue>()}>text</OptionsProvider>);
  // @ts-expect-error -- an entry is an object of props
  void (<OptionsProvider defaults={{ Button: 'sm' }} />);
  // @ts-expect-error -- no such mode
  void (<OptionsProvider onIssue="warn" />);
});
