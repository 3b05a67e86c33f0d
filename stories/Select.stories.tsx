import type { Meta, StoryObj } from '@storybook/react-vite';
import { Select } from './components/Select.js';
import { inColumn } from './inColumn.js';

/** A native `<select>`. Its `children` need no declaration. */
const meta = {
  title: 'Design system/Select',
  component: Select,
  args: { 'aria-label': 'Category', placeholder: 'Choose a category' },
  decorators: [inColumn],
  parameters: { layout: 'centered' },
} satisfies Meta<typeof Select>;

export default meta;
type Story = StoryObj<typeof meta>;

export const Default: Story = {
  render: (args) => (
    <Select {...args}>
      <option>Lighting</option>
      <option>Storage</option>
      <option>Textiles</option>
    </Select>
  ),
};
