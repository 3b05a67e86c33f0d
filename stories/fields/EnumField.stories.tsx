import type { Meta, StoryObj } from '@storybook/react-vite';
import { EnumField, enumType } from 'react-options-resolver/fields';
import { inForm } from './inForm.js';

enum Priority {
  Low,
  Normal,
  Urgent,
}

/** Extends the choice type, and computes `choices` from a TypeScript enum or a constant object. */
const meta = {
  title: 'Fields/EnumField',
  component: EnumField,
  args: { name: 'priority', enum: Priority },
  decorators: [inForm(enumType)],
  parameters: { layout: 'centered' },
} satisfies Meta<typeof EnumField>;

export default meta;
type Story = StoryObj<typeof meta>;

export const Default: Story = { args: { defaultValue: Priority.Normal } };

/** Optional radios get an empty one if `placeholder` has text. */
export const Radios: Story = { args: { expanded: true, placeholder: 'None' } };
