import type { Meta, StoryObj } from '@storybook/react-vite';
import { OptionsProvider } from 'react-options-resolver';
import { Card } from '../components/Card.js';
import { inColumn } from '../inColumn.js';

/** `twMerge` is the merger of `className`, so of two classes that clash only the higher layer's stays. */
const meta = {
  title: 'Recipes/Tailwind merge',
  component: Card,
  args: { children: 'Free delivery from €50.' },
  decorators: [inColumn],
  parameters: { layout: 'centered' },
} satisfies Meta<typeof Card>;

export default meta;
type Story = StoryObj<typeof meta>;

export const Default: Story = {};

/** The theme gives `p-4 shadow-md`. The prop's `p-2` replaces its padding, and the shadow stays. */
export const OverATheme: Story = {
  name: 'Over a theme',
  args: { className: 'p-2 rounded-none' },
  decorators: [
    (Story) => (
      <OptionsProvider defaults={{ Card: { className: 'p-4 shadow-md' } }}>
        <Story />
      </OptionsProvider>
    ),
  ],
};
