import { composeStories } from '@storybook/react-vite';
import { fireEvent, render, screen } from '@testing-library/react';
import { describeOptions, OptionsProvider, OptionsResolver } from 'react-options-resolver';
import { findDeclaration } from '../../.storybook/declarations.js';
import { Switch } from '../../stories/components/Switch.js';

const resolvers = Object.values(import.meta.glob('../../stories/components/*.{ts,tsx}', { eager: true }))
  .flatMap(Object.entries)
  .filter(([, value]) => value instanceof OptionsResolver);

const recipes = import.meta.glob('../../stories/recipes/*.stories.tsx', { eager: true });
const storiesOf = (recipe) => composeStories(recipes[`../../stories/recipes/${recipe}.stories.tsx`]);

const withoutInfo = (options) =>
  options.flatMap(({ name, info, options = [] }) => [...(info ? [] : [name]), ...withoutInfo(options)]);

it.each(resolvers)('%s has info on every option, and a declaration for its docs page', (exported, resolver) => {
  const name = exported[0].toUpperCase() + exported.slice(1, -'Options'.length);
  expect(withoutInfo(describeOptions(resolver))).toEqual([]);
  expect(findDeclaration(name).code).toContain(`('${name}')`);
});

describe('the recipes', () => {
  it.each([
    ['Polymorphic', 'Title', 'h2.ds-title:not([variant], [as])'],
    ['Polymorphic', 'AsLink', 'a[href="#autumn"]'],
    ['LinkOrButton', 'Button', 'button:not([label])'],
    ['LinkOrButton', 'Link', 'a[href="#lighting"][target="_self"]'],
    ['GroupContext', 'WithError', 'input[required][aria-invalid="true"][data-size="lg"]:not([focused])'],
    ['GroupContext', 'Overridden', 'input:enabled'],
    ['SlotsAndHandlers', 'Default', '[class="uppercase underline"] ~ [aria-label="Dismiss"][title*="accent"]'],
    ['TailwindMerge', 'OverATheme', '[class="ds-surface shadow-md p-2 rounded-none"]'],
    ['ResponsiveValue', 'Fixed', '[style*="--narrow: 2; --wide: 2"]'],
    ['Wrapper', 'Themed', '[class="ds-input shadow-md"] > [placeholder="Find a product"][data-size="lg"]'],
  ])('%s: %s renders %s', (recipe, name, selector) => {
    const Story = storiesOf(recipe)[name];
    expect(render(<Story />).container.querySelectorAll(selector)).toHaveLength(1);
  });

  it('label and describe an input through its context', () => {
    const { Default } = storiesOf('GroupContext');
    render(<Default />);
    expect(screen.getByRole('textbox', { name: 'Email', description: 'For the receipt only.' }).type).toBe('email');
  });

  it("run a theme's handler after the caller's", () => {
    const { Default } = storiesOf('SlotsAndHandlers');
    render(<Default />);
    fireEvent.click(screen.getByRole('button'));
    expect(screen.getByRole('status').textContent).toBe('Handlers that ran: prop, theme');
  });

  it.each([
    ['Single', 'Lighting'],
    ['Multiple', ['Textiles']],
  ])('give the value that suits a %s choice', (name, value) => {
    const Story = storiesOf('SingleOrMultiple')[name];
    const onChange = vi.fn();
    render(<Story onChange={onChange} />);
    fireEvent.click(screen.getByText('Lighting'));
    expect(onChange.mock.calls).toEqual([[value]]);
  });

  it('report a controlled pair that the caller gave', () => {
    const onIssue = vi.fn();
    render(
      <OptionsProvider onIssue={onIssue}>
        <Switch label="Sound" checked defaultChecked={false} />
      </OptionsProvider>,
    );
    expect(onIssue.mock.calls).toMatchObject([[{ code: 'rule' }]]);
  });
});
