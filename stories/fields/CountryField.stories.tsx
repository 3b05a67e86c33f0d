import type { Meta, StoryObj } from '@storybook/react-vite';
import { CountryField, countryType } from 'react-options-resolver/fields';
import { inForm } from './inForm.js';

/** Extends the choice type with the ISO 3166-1 codes, named and sorted in `locale`. */
const meta = {
  title: 'Fields/CountryField',
  component: CountryField,
  args: { name: 'country', autoComplete: 'country' },
  decorators: [inForm(countryType)],
  parameters: { layout: 'centered' },
} satisfies Meta<typeof CountryField>;

export default meta;
type Story = StoryObj<typeof meta>;

export const Default: Story = { args: { placeholder: 'Choose a country' } };

export const InFrench: Story = {
  args: { label: 'Pays', locale: 'fr', preferredChoices: ['FR', 'BE', 'CH'], defaultValue: 'BE' },
};

export const Narrowed: Story = {
  args: { label: 'Ships to', choices: ['DK', 'FI', 'IS', 'NO', 'SE'], expanded: true, multiple: true },
};
