import type { Meta, StoryObj } from '@storybook/react-vite';
import { Checkbox } from './components/Checkbox.js';

/** A native checkbox with its label. */
const meta = {
  title: 'Design system/Checkbox',
  component: Checkbox,
  args: { label: 'Wrap it as a gift' },
  parameters: { layout: 'centered' },
} satisfies Meta<typeof Checkbox>;

export default meta;
type Story = StoryObj<typeof meta>;

export const Default: Story = { args: { defaultChecked: true } };

export const Disabled: Story = { args: { disabled: true } };
