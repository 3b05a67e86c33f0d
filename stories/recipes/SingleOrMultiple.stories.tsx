import type { Meta, StoryObj } from '@storybook/react-vite';
import { ChipGroup } from '../components/ChipGroup.js';

/** `multiple` decides the types of `defaultValue` and `onChange`. A computed default serves one member of the union. */
const meta = {
  title: 'Recipes/Single or multiple',
  component: ChipGroup,
  args: { 'aria-label': 'Category', items: ['Lighting', 'Storage', 'Textiles'] },
  parameters: { layout: 'centered' },
} satisfies Meta<typeof ChipGroup>;

export default meta;
type Story = StoryObj<typeof ChipGroup>;

export const Single: Story = { args: { defaultValue: 'Storage' } };

export const Multiple: Story = { args: { multiple: true, defaultValue: ['Lighting', 'Textiles'] } };
