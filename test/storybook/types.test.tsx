import { act, render } from '@testing-library/react';
import { OptionsProvider, withOptions } from 'react-options-resolver';
import { chart, object, oneOf, text, typed } from '../support/shapes.js';
import { setUpAddon, storyOf } from './support.js';

const { issues } = setUpAddon();
const View = () => null;

describe('a props type', () => {
  it('gives the controls and the docs table', () => {
    expect(storyOf(withOptions(View, chart())).argTypes).toMatchObject({
      title: { description: 'Above it.', type: { required: true }, control: { type: 'text' } },
      size: { options: ['sm', 'md'], control: { type: 'radio' } },
      small: { table: { category: 'Deprecated', jsDocTags: { deprecated: 'Use `size`.' } } },
      width: { control: { type: 'number' }, table: { type: { summary: '"auto" | number' } } },
      range: { control: { type: 'object' }, table: { type: { summary: '[number, number]' } } },
      items: { table: { type: { summary: '{ label, items }[]' } } },
      onPick: { control: { disable: true } },
    });
  });

  it('offers the literals that stand beside any text', () => {
    const resolver = typed(object({ size: { ...text, ...oneOf('sm', 'md') } }));
    expect(storyOf(withOptions(View, resolver), { args: { size: '3em' } }).argTypes.size.options).toEqual([
      'sm',
      'md',
      '3em',
    ]);
  });

  it('checks the story, which may give rest props', async () => {
    render(storyOf(withOptions(View, chart()), { args: { title: 'a', id: 'b', range: [1, 'c'] } })());
    expect(await issues()).toEqual(['invalid_type range[1]']);
  });
});

describe("a control offers what a provider's allow adds", () => {
  const Chart = withOptions(View, chart());
  const allowing = (children) => <OptionsProvider allow={{ Chart: { size: ['xl'] } }}>{children}</OptionsProvider>;
  const decorators = [(Story) => allowing(<Story />)];

  it.each([
    ['in a decorator', { decorators }, ['sm', 'md', 'xl']],
    ['in the story itself', { render: (args) => allowing(<Chart {...args} />) }, ['sm', 'md', 'xl']],
    ['unless the story lists its own', { decorators, argTypes: { size: { options: ['sm'] } } }, ['sm']],
  ])('%s', async (_, story, options) => {
    const Story = storyOf(Chart, { args: { title: 'a' }, ...story });
    await act(async () => render(<Story />));
    expect(Story.argTypes.size.options).toEqual(options);
  });
});
