import type { Meta, StoryObj } from '@storybook/react-vite';
import { IntegerField, integerType } from 'react-options-resolver/fields';
import { inForm } from './inForm.js';

/** A text input, since `type="number"` would discard what it cannot read. */
const meta = {
  title: 'Fields/IntegerField',
  component: IntegerField,
  args: { name: 'seats', min: 1, max: 500 },
  decorators: [inForm(integerType)],
  parameters: { layout: 'centered' },
} satisfies Meta<typeof IntegerField>;

export default meta;
type Story = StoryObj<typeof meta>;

export const Default: Story = { args: { defaultValue: 5 } };

/** A normalizer formats the default value. Try `de`, `fr` or `ar-EG` as the locale. */
export const Grouped: Story = {
  args: { name: 'budget', max: 100_000_000, defaultValue: 1_234_567, grouping: true, locale: 'en-IN' },
};

/** Submit `2.5`, then `3.5`. */
export const Rounded: Story = { args: { defaultValue: '2.5', roundingMode: 'halfEven' } };

/** After a failure, the field shows the text as it was typed. */
export const WithError: Story = {
  args: { defaultValue: '1,5', error: 'Check the separators. Write a whole number like 1234 or 1,234.' },
};
