import { composeStory } from '@storybook/react-vite';
import { render } from '@testing-library/react';
import { OptionsResolver, withOptions } from 'react-options-resolver';
import { addons } from 'storybook/preview-api';
import { OPEN_EVENT } from '../../src/storybook/report.js';
import { setUpAddon, storyOf } from './support.js';

const { report } = setUpAddon();

const componentOf = (resolver) => withOptions(() => null, resolver);

/** Renders a story, and gives a function that opens the rows along a path as the panel does. */
function show(x, resolver = new OptionsResolver().setDefined('x')) {
  const Story = storyOf(componentOf(resolver));
  const { rerender } = render(<Story x={x} />);
  async function find(names) {
    return names.reduce((row, name) => row.rows.find((child) => child.name === name), (await report()).resolved);
  }
  async function open(names, pages = 1) {
    for (const index of names.keys()) {
      const { id } = await find(names.slice(0, index + 1));
      addons.getChannel().emit(OPEN_EVENT, Story.id, id, pages);
    }
    return find(names);
  }
  return { find, open, change: (next) => rerender(<Story x={next} />) };
}

const linesOf = ({ rows }) => rows.map(({ name, value }) => `${name} ${value}`);

describe('opening a value', () => {
  class Money {
    cents = 5;
  }
  const broken = {
    get a() {
      throw new Error('No.');
    },
    b: 1,
  };

  it.each([
    ['a list', [1, undefined], ['[0] 1', '[1] undefined']],
    ['a Map', new Map([['a', 1]]), ['"a" 1']],
    ['a Set', new Set('a'), ['[0] "a"']],
    ['a typed array', new Uint8Array(1), ['[0] 0']],
    ['an instance', new Money(), ['cents 5']],
    ['an element', <a href="#top" />, ['href "#top"']],
    ['an object whose getter throws', broken, ['a (unreadable)', 'b 1']],
  ])('shows the parts of %s', async (_what, x, lines) => {
    expect(linesOf(await show(x).open(['x']))).toEqual(lines);
  });

  it.each([['short…'], [[]], [() => {}], [new Date(0)]])('is not offered for %o', async (x) => {
    expect((await show(x).find(['x'])).pages).toBeUndefined();
  });

  it('goes as deep as it is asked to, also round a cycle', async () => {
    const x = { id: 1 };
    x.self = x;
    expect(linesOf(await show(x).open(['x', ...Array(20).fill('self')]))[0]).toBe('id 1');
  });

  it('gives a long text page by page', async () => {
    const { open } = show(`${'a'.repeat(15_000)}z`);
    expect(await open(['x'])).toMatchObject({ omitted: 5001 });
    expect(await open(['x'], 2)).toMatchObject({ omitted: 0, text: `${'a'.repeat(15_000)}z` });
  });

  it('gives the later entries of a list of groups, with their origins', async () => {
    const resolver = new OptionsResolver().setOptions('x', (entry) => entry.setPrototype('list').setDefault('id', 0));
    const { open } = show(Array(60).fill({}), resolver);
    expect((await open(['x', '[59]'], 2)).rows).toMatchObject([{ name: 'id', origin: 'default' }]);
  });

  it('follows a change that the short line does not show', async () => {
    const { open, find, change } = show(['a'.repeat(99), 1]);
    await open(['x']);
    change(['a'.repeat(99), 2]);
    expect((await find(['x', '[1]'])).value).toBe('2');
  });
});

describe('each arg can be unset', () => {
  async function argsOf(resolver, args) {
    const Story = storyOf(() => null, { args, parameters: { optionsResolver: { resolver } } });
    render(<Story />);
    const { rows, unused } = (await report()).resolved;
    return [...rows, ...unused].flatMap(({ arg }) => arg ?? []);
  }

  it('if it is ignored, or an alias that lost', async () => {
    const resolver = new OptionsResolver().setDefaults({ a: 1, b: 1 }).setAlias('old', 'a').setIgnoreUndefined();
    expect(await argsOf(resolver, { a: 2, old: 3, other: 4 })).toEqual(['a', 'old', 'other']);
  });

  it('if the args cannot be resolved', async () => {
    const resolver = new OptionsResolver().setDefined('a').setNormalizer('a', (_, a) => a.trim());
    expect(await argsOf(resolver, { a: 2 })).toEqual(['a']);
  });
});

it('shows the exception of a story’s decorator on a docs page, until the args change', async () => {
  const {
    decorators: [withChecks],
  } = await import('react-options-resolver/storybook/preview');
  const inner = (story, { args }) => [args.text.trim(), story()][0];
  const inDocs = (story, context) => withChecks(story, { ...context, viewMode: 'docs' });
  const Story = composeStory({ decorators: [inner, inDocs] }, { title: 'Test', component: () => null });
  const { container, rerender } = render(<Story text={3} />);
  expect(container.textContent).toContain('The story did not render. TypeError');
  rerender(<Story text="Mended" />);
  expect(container.textContent).toBe('Mended');
});
