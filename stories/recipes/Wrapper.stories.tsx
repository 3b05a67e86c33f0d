import type { Meta, StoryObj } from '@storybook/react-vite';
import { OptionsProvider } from 'react-options-resolver';
import { SearchInput } from '../components/SearchInput.js';
import { inColumn } from '../inColumn.js';

/** It fills in its own defaults, and hands the rest to Input, which brings the theme for Input. */
const meta = {
  title: 'Recipes/Wrapper',
  component: SearchInput,
  args: { 'aria-label': 'Search the catalogue' },
  decorators: [inColumn],
  parameters: { layout: 'centered' },
} satisfies Meta<typeof SearchInput>;

export default meta;
type Story = StoryObj<typeof meta>;

export const Default: Story = {};

export const Themed: Story = {
  decorators: [
    (Story) => (
      <OptionsProvider
        defaults={{ Input: { size: 'lg', className: 'shadow-md' }, SearchInput: { placeholder: 'Find a product' } }}
      >
        <Story />
      </OptionsProvider>
    ),
  ],
};
