import type { Meta, StoryObj } from '@storybook/react-vite';
import { PasswordField, passwordType } from 'react-options-resolver/fields';
import { inForm } from './inForm.js';

/** Extends the text type. What is typed is neither trimmed nor sent back after a failure. */
const meta = {
  title: 'Fields/PasswordField',
  component: PasswordField,
  args: { name: 'password', autoComplete: 'current-password' },
  decorators: [inForm(passwordType)],
  parameters: { layout: 'centered' },
} satisfies Meta<typeof PasswordField>;

export default meta;
type Story = StoryObj<typeof meta>;

export const Default: Story = {};

export const New: Story = {
  args: { label: 'New password', minLength: 12, autoComplete: 'new-password', help: 'At least 12 characters.' },
};
