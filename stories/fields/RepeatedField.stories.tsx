import type { Meta, StoryObj } from '@storybook/react-vite';
import { passwordType, RepeatedField, repeatedType } from 'react-options-resolver/fields';
import { inForm } from './inForm.js';

/** Asks twice for a field of one line, such as a password. One error follows both inputs. */
const meta = {
  title: 'Fields/RepeatedField',
  component: RepeatedField,
  args: { name: 'email' },
  decorators: [inForm(repeatedType)],
  parameters: { layout: 'centered' },
} satisfies Meta<typeof RepeatedField>;

export default meta;
type Story = StoryObj<typeof meta>;

export const Default: Story = {};

export const Password: Story = {
  args: {
    name: 'password',
    field: passwordType({ minLength: 12 }),
    help: 'At least 12 characters.',
    second: { label: 'Once more' },
  },
};

export const Mismatch: Story = {
  args: { defaultValue: ['ada@example.com', 'ada@example.org'], error: 'The two entries do not match.' },
};
