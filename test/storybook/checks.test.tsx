import { definePreview } from '@storybook/react-vite';
import { fireEvent, render, screen } from '@testing-library/react';
import { StrictMode, useState } from 'react';
import {
  computed,
  OptionsProvider,
  OptionsResolver,
  OptionsResolverError,
  resolveProps,
  useResolvedProps,
  withOptions,
} from 'react-options-resolver';
import addon from 'react-options-resolver/storybook';
import { setUpAddon, storyOf } from './support.js';

const { issues, report } = setUpAddon();

const options = new OptionsResolver('Chip')
  .setDefault('size', 'md')
  .setAllowedValues('size', ['sm', 'md'])
  .setAlias('scale', 'size')
  .setDeprecated('scale', 'ui', '2.0');
const Chip = withOptions(({ size }) => <i>{size}</i>, options);
const HookChip = (props) => <i>{useResolvedProps(options, props).size}</i>;
HookChip.resolver = options;

describe.each([
  ['withOptions', Chip],
  ['the hook', HookChip],
])('a component made with %s', (_how, Component) => {
  it.each([
    ['as it is', undefined],
    ['in StrictMode', StrictMode],
  ])('has its issue listed until the arg is mended, %s', async (_mode, wrapper) => {
    const Story = storyOf(Component);
    const { rerender } = render(<Story size="xl" />, { wrapper });
    expect((await report()).issues).toEqual([
      {
        code: 'invalid_value',
        severity: 'error',
        component: 'Chip',
        source: 'props',
        path: 'size',
        message: expect.stringContaining('xl'),
        count: 1,
      },
    ]);
    rerender(<Story size="sm" />);
    expect(await report()).toMatchObject({ issues: [], checked: true });
  });
});

describe('the issues of a story', () => {
  it('come from all its components, errors first, equal ones counted', async () => {
    const story = () => [<Chip key={1} scale="sm" />, <Chip key={2} size="xl" />, <HookChip key={3} size="xl" />];
    render(storyOf(undefined, { render: story })());
    expect((await report()).issues).toMatchObject([
      { code: 'invalid_value', count: 2 },
      { code: 'deprecated', count: 1 },
    ]);
  });

  it('follow a component that mounts and unmounts while the story does not render', async () => {
    function Toggle() {
      const [on, setOn] = useState(false);
      return <button onClick={() => setOn(!on)}>{on && <Chip size="xl" />}</button>;
    }
    render(storyOf(Toggle)());
    expect(await report()).toEqual({ issues: [], checked: false });
    fireEvent.click(screen.getByRole('button'));
    expect(await issues()).toEqual(['invalid_value size']);
    fireEvent.click(screen.getByRole('button'));
    expect(await issues()).toEqual([]);
  });

  it('go when the story does', async () => {
    const { unmount } = render(storyOf(Chip, { args: { size: 'xl' } })());
    expect(await issues()).toHaveLength(1);
    unmount();
    expect(await report()).toBeNull();
  });

  it('are found where checks are off, as in a static build', async () => {
    const Story = storyOf(Chip, { args: { size: 'xl' } });
    render(
      <OptionsProvider check={false}>
        <Story />
      </OptionsProvider>,
    );
    expect(await issues()).toEqual(['invalid_value size']);
  });

  it('go to the story’s own onIssue instead, if it has one', async () => {
    const onIssue = vi.fn();
    const decorators = [(Story) => <OptionsProvider onIssue={onIssue}>{Story()}</OptionsProvider>];
    const parameters = { optionsResolver: { resolver: options } };
    render(storyOf(Chip, { args: { size: 'xl' }, decorators, parameters })());
    expect(await issues()).toEqual([]);
    expect(onIssue).toHaveBeenCalledWith(expect.objectContaining({ code: 'invalid_value' }));
  });

  it('are also logged, once each', () => {
    const Story = storyOf(Chip);
    const { rerender } = render(<Story scale="x" />);
    rerender(<Story scale="xl" />);
    expect(console.error).toHaveBeenCalledOnce();
    expect(console.warn).toHaveBeenCalledOnce();
  });

  it('are logged for each rule', () => {
    const ruled = new OptionsResolver().addRule(() => 'One.').addRule(() => 'Two.');
    render(storyOf(withOptions(() => null, ruled))());
    expect(console.error.mock.calls).toEqual([['One.'], ['Two.']]);
  });

  it('say why a callback threw, though that render never commits', async () => {
    const Shout = withOptions(
      ({ text }) => text,
      new OptionsResolver('Shout')
        .setDefined('text')
        .setAllowedTypes('text', 'string')
        .setNormalizer('text', (_, text) => text.toUpperCase()),
    );
    expect(() => render(storyOf(Shout, { args: { text: 3 } })())).toThrow(TypeError);
    expect(await issues()).toEqual(['invalid_type text']);
    expect(await report()).toMatchObject({
      crash: expect.stringMatching(/^TypeError: .*toUpperCase/),
      resolved: { failure: expect.stringContaining('toUpperCase') },
    });
  });

  it('are those of its args where only the parameter names a resolver', async () => {
    const parameters = { optionsResolver: { resolver: options } };
    render(storyOf(() => null, { args: { size: 'xl' }, parameters })());
    expect(await issues()).toEqual(['invalid_value size']);
  });

  it('are those of its args where its component calls resolveProps, which no provider reaches', async () => {
    const Card = (props) => resolveProps(options, props, { check: false }).size;
    Card.resolver = options;
    const Story = storyOf(Card);
    const { rerender } = render(<Story size="xl" />);
    expect(await issues()).toEqual(['invalid_value size']);
    rerender(<Story size="sm" />);
    expect(await report()).toMatchObject({ issues: [], checked: true });
  });

  it('are those of its args and of the components inside, where only those use the hook', async () => {
    const cardOptions = new OptionsResolver('Card').setRequired('title');
    const Card = (props) => [resolveProps(cardOptions, props, { check: false }).title, <Chip key={0} size="xl" />];
    Card.resolver = cardOptions;
    render(storyOf(Card)());
    expect(await issues()).toEqual(['missing title', 'invalid_value size']);
  });

  it('are those of its args where they made resolveProps throw', async () => {
    const shout = new OptionsResolver()
      .setDefined('text')
      .setAllowedTypes('text', 'string')
      .setNormalizer('text', (_, text) => text.toUpperCase());
    const Shout = Object.assign((props) => resolveProps(shout, props).text, { resolver: shout });
    expect(() => render(storyOf(Shout, { args: { text: 3 } })())).toThrow(TypeError);
    expect(await issues()).toEqual(['invalid_type text']);
  });

  it.each([
    ['a resolver', new OptionsResolver('Tag').setRequired('label')],
    ['a configure function', () => new OptionsResolver('Tag').setRequired('label')],
  ])('are not those of its args where a provider completes them, with %s', async (_kind, source) => {
    const decorators = [(Story) => <OptionsProvider defaults={{ Tag: { label: 'New' } }}>{Story()}</OptionsProvider>];
    const parameters = { optionsResolver: { onIssue: 'throw' } };
    const Tag = withOptions(({ label }) => label, source);
    render(storyOf(Tag, { decorators, parameters })());
    expect(await issues()).toEqual([]);
  });

  it('are not those of its args where its render has yet to show the component', async () => {
    const Dialog = withOptions(() => null, new OptionsResolver().setRequired('title'));
    const story = (args, { globals }) => (globals.open ? <Dialog {...args} title="Sure?" /> : null);
    render(storyOf(Dialog, { render: story })());
    expect(await report()).toMatchObject({ issues: [], checked: false });
  });

  it('are not those of its args where a component gets other props', async () => {
    const parameters = { optionsResolver: { resolver: options, onIssue: 'throw' } };
    render(
      storyOf(Chip, { args: { small: true }, render: ({ small }) => <Chip size={small && 'sm'} />, parameters })(),
    );
    expect(await issues()).toEqual([]);
  });

  it('are left to the library when the addon is disabled', async () => {
    const onIssue = vi.fn();
    const Story = storyOf(Chip, { args: { size: 'xl' }, parameters: { optionsResolver: { disable: true } } });
    render(
      <OptionsProvider onIssue={onIssue}>
        <Story />
      </OptionsProvider>,
    );
    expect(await report()).toBeUndefined();
    expect(onIssue).toHaveBeenCalled();
  });
});

describe("onIssue: 'throw'", () => {
  const parameters = { optionsResolver: { onIssue: 'throw' } };

  it('fails a story with an error, and still lists all its issues', async () => {
    const error = await storyOf(Chip, { args: { scale: 'xl' }, parameters })
      .run()
      .catch((error) => error);
    expect(error).toBeInstanceOf(OptionsResolverError);
    expect(error.issues).toMatchObject([{ code: 'invalid_value' }]);
    expect((await report()).issues.map(({ code }) => code)).toEqual(['invalid_value', 'deprecated']);
  });

  it('fails a story whose args break the resolver that it names', () => {
    const named = { optionsResolver: { onIssue: 'throw', resolver: options } };
    const Story = storyOf(() => null, { args: { size: 'xl' }, parameters: named });
    expect(() => render(<Story />)).toThrow(OptionsResolverError);
  });

  it('lets a story with only a warning pass', async () => {
    render(storyOf(Chip, { args: { scale: 'sm' }, parameters })());
    expect(await issues()).toEqual(['deprecated scale']);
  });

  it('is not silently lost to a slip', () => {
    expect(() => storyOf(Chip, { parameters: { optionsResolver: { onIssue: 'throws' } } })).toThrow(
      'parameters.optionsResolver.onIssue must be "throw" or "log", but is "throws".',
    );
  });

  it('works with CSF factories', () => {
    const meta = definePreview({ addons: [addon()], parameters }).meta({ title: 'Factories', component: Chip });
    const { Component } = meta.story({ args: { size: 'xl' } });
    expect(Component.argTypes.size.options).toEqual(['sm', 'md']);
    expect(() => render(<Component />)).toThrow(OptionsResolverError);
  });
});

describe('the resolved args', () => {
  const flatten = (rows, prefix = '') =>
    rows.flatMap(({ name, origin, value, note, rows: inner }) =>
      inner?.length
        ? flatten(inner, `${prefix}${name}.`)
        : `${prefix}${name} ${origin} ${value}${note ? ` (${note})` : ''}`,
    );
  async function rowsOf(resolver, args) {
    const Story = storyOf(withOptions(() => null, resolver));
    render(<Story {...args} />);
    return (await report()).resolved.rows;
  }

  it('are marked as given, default or computed', async () => {
    const resolver = new OptionsResolver()
      .setDefined(['label', 'absent'])
      .setAlias('text', 'label')
      .setDefaults({ size: 'md', same: 1, gap: computed(() => 8), width: 1 })
      .setNormalizer('width', (_, width) => `${width}px`);
    expect(flatten(await rowsOf(resolver, { text: 'Go', same: 1, size: undefined, width: 2, 'data-x': 1 }))).toEqual([
      'label given "Go" (through the alias text)',
      'size default "md"',
      'same given 1',
      'gap computed 8',
      'width given "2px" (from 2)',
      'data-x given 1',
    ]);
  });

  it('are marked inside groups and recursive entries too', async () => {
    function items(item) {
      return item
        .setPrototype('list')
        .setDefaults({ id: 0, key: computed(({ id }) => `k${id}`) })
        .setOptions('items', items);
    }
    const resolver = new OptionsResolver()
      .setOptions('page', (page) => page.setDefaults({ size: 5, first: 1 }))
      .setOptions('items', items);
    expect(flatten(await rowsOf(resolver, { page: { size: 9 }, items: [{ items: [{ id: 2 }] }] }))).toEqual([
      'page.size given 9',
      'page.first default 1',
      'items.[0].id default 0',
      'items.[0].key computed "k0"',
      'items.[0].items.[0].id given 2',
      'items.[0].items.[0].key computed "k2"',
      'items.[0].items.[0].items default []',
    ]);
  });

  it('show a default that follows its parent as no more than a default', async () => {
    const resolver = new OptionsResolver()
      .setDefault('dense', false)
      .setOptions('page', (page, parent) => page.setDefault('size', parent.dense ? 8 : 5));
    expect(flatten(await rowsOf(resolver, { dense: true }))).toEqual(['dense given true', 'page.size default 8']);
  });

  it('hold only the first entries of a long list', async () => {
    const resolver = new OptionsResolver().setOptions('list', (entry) => entry.setPrototype('list'));
    const [list] = await rowsOf(resolver, { list: Array.from({ length: 1000 }, () => ({})) });
    expect([list.rows.length, list.omitted]).toEqual([50, 950]);
  });

  const cyclic = { a: 1 };
  cyclic.self = cyclic;
  const broken = {
    get a() {
      throw new Error('No.');
    },
  };

  it.each([
    ['<HookChip />', <HookChip />],
    ['ƒ save()', function save() {}],
    ['{ a: 1, self: (circular) }', cyclic],
    ['(unreadable)', broken],
    ['[1n, Symbol(s), null, NaN]', [1n, Symbol('s'), null, NaN]],
    ['Map(1)', new Map([[1, 2]])],
    ['URL {…}', new URL('file:///')],
    ['1970-01-01T00:00:00.000Z', new Date(0)],
    [`"${'a'.repeat(78)}…`, 'a'.repeat(1e6)],
  ])('print a value as %s', async (text, x) => {
    expect(await rowsOf(new OptionsResolver().setDefined('x'), { x })).toMatchObject([{ value: text }]);
  });
});
