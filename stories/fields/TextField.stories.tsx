import type { Meta, StoryObj } from '@storybook/react-vite';
import { TextField, textType } from 'react-options-resolver/fields';
import { inForm } from './inForm.js';

/** One line of text. Props that are no options, such as `autoComplete`, go to the `<input>`. */
const meta = {
  title: 'Fields/TextField',
  component: TextField,
  args: { name: 'firstName' },
  decorators: [inForm(textType)],
  parameters: { layout: 'centered' },
} satisfies Meta<typeof TextField>;

export default meta;
type Story = StoryObj<typeof meta>;

/** The label is computed from `name`. */
export const Default: Story = {};

export const WithHelp: Story = {
  args: { name: 'phone', type: 'tel', required: true, autoComplete: 'tel', help: 'The courier calls this number.' },
};

export const WithError: Story = {
  args: { name: 'username', minLength: 3, defaultValue: 'al', error: 'Enter at least 3 characters.' },
};

/** A browser cuts what is typed or pasted at `maxLength`, with no word and before any trimming. So say the limit. */
export const WithLimit: Story = { args: { name: 'nickname', maxLength: 12, help: 'Up to 12 characters.' } };

export const Disabled: Story = { args: { name: 'workspace', defaultValue: 'acme-inc', disabled: true } };
