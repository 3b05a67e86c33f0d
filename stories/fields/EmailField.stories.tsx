import type { Meta, StoryObj } from '@storybook/react-vite';
import { EmailField, emailType } from 'react-options-resolver/fields';
import { inForm } from './inForm.js';

/** Extends the text type, and checks the address. */
const meta = {
  title: 'Fields/EmailField',
  component: EmailField,
  args: { name: 'email', autoComplete: 'email' },
  decorators: [inForm(emailType)],
  parameters: { layout: 'centered' },
} satisfies Meta<typeof EmailField>;

export default meta;
type Story = StoryObj<typeof meta>;

export const Default: Story = { args: { required: true } };

/** The control is a text input, as `type="email"` would refuse or rewrite this address. */
export const AnyScript: Story = { args: { defaultValue: '用户@例子.广告' } };
