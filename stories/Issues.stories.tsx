import type { Meta, StoryObj } from '@storybook/react-vite';
import type { ComponentType, ReactElement } from 'react';
import { OptionsProvider, OptionsResolver, withOptions, type OutputOf } from 'react-options-resolver';
import { Button } from './components/Button.js';
import { DataTable, dataTableOptions } from './components/DataTable.js';
import { products } from './sampleData.js';

/** The types refuse what these stories pass. JavaScript, a CMS or a server's JSON would not. */
type Unchecked = Record<string, unknown>;
const unchecked = (component: unknown): ComponentType<Unchecked> => component as ComponentType<Unchecked>;

const meta: Meta<Unchecked> = {
  title: 'Validation/Issues',
  component: unchecked(Button),
  // A docs page has no panel.
  tags: ['!autodocs'],
  parameters: { layout: 'centered' },
  decorators: [
    (Story, { parameters }) => (
      <div className="ds-issue">
        <Story />
        <p>
          See the <strong>Options</strong> panel. {parameters.hint}
        </p>
      </div>
    ),
  ],
};

export default meta;
type Story = StoryObj<Unchecked>;

export const InvalidValue: Story = {
  args: { label: 'Save changes', variant: 'outlined' },
  parameters: { hint: 'Pick a variant in Controls, and the error goes.' },
};

export const InvalidType: Story = {
  args: { label: 'Save changes', icon: 'check', iconSize: 17.5 },
  parameters: { hint: 'iconSize must be a whole number.' },
};

export const Missing: Story = {
  args: { icon: 'plus' },
  parameters: { hint: 'This button has no label.' },
};

export const Undeclared: Story = {
  args: { label: 'Save changes', varient: 'outline' },
  parameters: { hint: 'One prop is misspelt.' },
};

export const Rule: Story = {
  args: { label: 'Read more', href: '#more', onClick: () => {} },
  parameters: { hint: 'Each prop is valid, but not the two together.' },
};

export const Deprecated: Story = {
  args: { text: 'Save changes' },
  parameters: { hint: 'The old name still works, with a warning.' },
};

// prettier-ignore
const tagOptions = new OptionsResolver('Tag')
  .define('label').default('New').allowedTypes('string').end()
  .allowExtraOptions<{ title?: string }>();

const Tag = withOptions(function Tag({ label, title }: OutputOf<typeof tagOptions>): ReactElement {
  return (
    <span className="ds-tag" title={title}>
      {label}
    </span>
  );
}, tagOptions);
const UncheckedTag = unchecked(Tag);

export const Typo: Story = {
  args: { Label: 'On sale', title: 'Until Sunday' },
  render: (args) => <UncheckedTag {...args} />,
  parameters: { optionsResolver: { resolver: tagOptions }, hint: 'Tag takes any prop, but one looks like a slip.' },
};

// prettier-ignore
function trail(crumb: OptionsResolver): void {
  crumb
    .setRequired('label')
    .setOptions('parent', trail).setAllowedTypes('parent', ['object', 'null']).setDefault('parent', null);
}

const Crumb = unchecked(
  withOptions(({ label }: Unchecked) => <span className="ds-tag">{String(label)}</span>, trail, { name: 'Crumb' }),
);
const loop: Unchecked = { label: 'Catalogue' };
loop.parent = loop;

export const TooDeep: Story = {
  // Storybook wants no cycle in args.
  render: () => <Crumb label="Products" parent={loop} />,
  parameters: { controls: { disable: true }, hint: 'This crumb’s parent is its own parent.' },
};

const UncheckedTable = unchecked(DataTable);

export const InsideGroups: Story = {
  args: {
    caption: 'Products',
    columns: [{ field: 'product' }, { field: 'stock', align: 'right' }, { field: 'price', widht: 120 }],
    pagination: { pageSize: 2.5 },
    rows: products.slice(0, 2),
  },
  render: (args) => <UncheckedTable {...args} />,
  parameters: { optionsResolver: { resolver: dataTableOptions }, hint: 'Every error comes at once, with its path.' },
};

export const FromProvider: Story = {
  args: { label: 'Save changes' },
  decorators: [
    (Story) => (
      <OptionsProvider defaults={{ Button: { size: 'large' } }}>
        <Story />
      </OptionsProvider>
    ),
  ],
  parameters: { hint: 'The props are right. The theme is not.' },
};
