import type { Meta, StoryObj } from '@storybook/react-vite';
import { FileField, fileType } from 'react-options-resolver/fields';
import { inForm } from './inForm.js';

/** Gives the `File`, unread. It is never sent back with a failure. */
const meta = {
  title: 'Fields/FileField',
  component: FileField,
  args: { name: 'photo' },
  decorators: [inForm(fileType)],
  parameters: { layout: 'centered' },
} satisfies Meta<typeof FileField>;

export default meta;
type Story = StoryObj<typeof meta>;

export const Default: Story = { args: { accept: 'image/*', maxSize: 500_000, help: 'An image of up to 500 kB.' } };

export const Multiple: Story = { args: { name: 'attachments', multiple: true, required: true } };
