import type { Meta, StoryObj } from '@storybook/react-vite';
import { CheckboxField, checkboxType } from 'react-options-resolver/fields';
import { inForm } from './inForm.js';

/** Gives `true` or `false`. */
const meta = {
  title: 'Fields/CheckboxField',
  component: CheckboxField,
  args: { name: 'newsletter' },
  decorators: [inForm(checkboxType)],
  parameters: { layout: 'centered' },
} satisfies Meta<typeof CheckboxField>;

export default meta;
type Story = StoryObj<typeof meta>;

export const Default: Story = { args: { defaultValue: true } };

/** `required` means ticked. */
export const Required: Story = { args: { name: 'terms', label: 'I accept the terms', required: true } };
