import type { Meta, StoryObj } from '@storybook/react-vite';
import { Input } from './components/Input.js';
import { inColumn } from './inColumn.js';

/** It extends the resolver that all inputs share, and passes native props such as `placeholder` on. */
const meta = {
  title: 'Design system/Input',
  component: Input,
  args: { 'aria-label': 'Product', placeholder: 'Desk lamp' },
  decorators: [inColumn],
  parameters: { layout: 'centered' },
} satisfies Meta<typeof Input>;

export default meta;
type Story = StoryObj<typeof meta>;

export const Default: Story = {};

export const WithSuffix: Story = {
  args: { 'aria-label': 'Weight', placeholder: '0.0', inputMode: 'decimal', suffix: 'kg' },
};

export const Invalid: Story = { args: { invalid: true, icon: 'file', defaultValue: 'lamp.exe' } };
