import type { Meta, StoryObj } from '@storybook/react-vite';
import { TextField } from 'react-options-resolver/fields';
import { inForm } from './inForm.js';

/** One line of text. Props that are no options, such as `autoComplete`, go to the `<input>`. */
const meta = {
  title: 'Fields/TextField',
  component: TextField,
  args: { name: 'firstName' },
  decorators: [inForm],
  parameters: { layout: 'centered' },
} satisfies Meta<typeof TextField>;

export default meta;
type Story = StoryObj<typeof meta>;

/** The label is computed from `name`. */
export const Default: Story = {};

export const WithHelp: Story = {
  args: { name: 'email', type: 'email', required: true, autoComplete: 'email', help: 'We send your receipts here.' },
};

export const WithError: Story = {
  args: { name: 'username', minLength: 3, defaultValue: 'al', error: 'Enter at least 3 characters.' },
};

export const Disabled: Story = { args: { name: 'workspace', defaultValue: 'acme-inc', disabled: true } };
