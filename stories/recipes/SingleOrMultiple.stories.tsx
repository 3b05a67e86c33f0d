import type { Meta, StoryObj } from '@storybook/react-vite';
import { ChipGroup } from '../components/ChipGroup.js';

/** `multiple` decides the types of `defaultValue` and `onChange`. The checks follow the union. */
const meta = {
  title: 'Recipes/Single or multiple',
  component: ChipGroup,
  args: { 'aria-label': 'Category', items: ['Lighting', 'Storage', 'Textiles'] },
  parameters: { layout: 'centered' },
} satisfies Meta<typeof ChipGroup>;

export default meta;
type Story = StoryObj<typeof ChipGroup>;

// A default counts at the mount, so the stories mount anew when you change it.
const render: Story['render'] = (args) => <ChipGroup key={String(args.defaultValue)} {...args} />;

export const Single: Story = { args: { defaultValue: 'Storage' }, render };

export const Multiple: Story = { args: { multiple: true, defaultValue: ['Lighting', 'Textiles'] }, render };
