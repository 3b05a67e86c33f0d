import type { Meta, StoryObj } from '@storybook/react-vite';
import { TextareaField, textareaType } from 'react-options-resolver/fields';
import { inForm } from './inForm.js';

/** Extends the text type. A line end counts as one character. */
const meta = {
  title: 'Fields/TextareaField',
  component: TextareaField,
  args: { name: 'notes', rows: 4 },
  decorators: [inForm(textareaType)],
  parameters: { layout: 'centered' },
} satisfies Meta<typeof TextareaField>;

export default meta;
type Story = StoryObj<typeof meta>;

export const Default: Story = { args: { maxLength: 140, help: 'Up to 140 characters.' } };
