import type { Meta, StoryObj } from '@storybook/react-vite';
import { NumberField, numberType } from 'react-options-resolver/fields';
import { inForm } from './inForm.js';

/** A number with decimals, in the separators of `locale`. */
const meta = {
  title: 'Fields/NumberField',
  component: NumberField,
  args: { name: 'price', min: 0, scale: 2 },
  decorators: [inForm(numberType)],
  parameters: { layout: 'centered' },
} satisfies Meta<typeof NumberField>;

export default meta;
type Story = StoryObj<typeof meta>;

export const Default: Story = { args: { defaultValue: 9.5 } };

/** Here `1.5` is refused, as it could mean two numbers. */
export const InGerman: Story = { args: { label: 'Preis', locale: 'de', grouping: true, defaultValue: 1234.5 } };

export const Rounded: Story = { args: { defaultValue: '1.005', roundingMode: 'halfExpand' } };
