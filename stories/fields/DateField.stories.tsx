import type { Meta, StoryObj } from '@storybook/react-vite';
import { DateField, dateType } from 'react-options-resolver/fields';
import { inForm } from './inForm.js';

/** Gives `'YYYY-MM-DD'`, which no time zone can move. */
const meta = {
  title: 'Fields/DateField',
  component: DateField,
  args: { name: 'delivery' },
  decorators: [inForm(dateType)],
  parameters: { layout: 'centered' },
} satisfies Meta<typeof DateField>;

export default meta;
type Story = StoryObj<typeof meta>;

export const Default: Story = {};

export const InARange: Story = {
  args: { min: '2030-06-01', max: '2030-06-30', defaultValue: '2030-07-01', help: 'A day in June 2030.' },
};
