import type { Meta, StoryObj } from '@storybook/react-vite';
import { ChoiceField, choiceType } from 'react-options-resolver/fields';
import { inForm } from './inForm.js';

const regions = [
  { value: 'fra', label: 'Frankfurt', group: 'Europe' },
  { value: 'dub', label: 'Dublin', group: 'Europe' },
  { value: 'gru', label: 'São Paulo', group: 'Americas' },
  { value: 'yul', label: 'Montréal', group: 'Americas' },
  { value: 'pdx', label: 'Oregon', group: 'Americas', disabled: true },
];

const loadRegions = () => new Promise<typeof regions>((resolve) => setTimeout(resolve, 600, regions));

let calls = 0;

/** Fails at every other call. */
async function loadUnreliably() {
  const loaded = await loadRegions();
  if (calls++ % 2 === 0) throw new Error('The regions could not be loaded.');
  return loaded;
}

/** `multiple` and `expanded` pick one of four controls. */
const meta = {
  title: 'Fields/ChoiceField',
  component: ChoiceField,
  args: { name: 'region', choices: regions },
  decorators: [inForm(choiceType)],
  parameters: { layout: 'centered' },
} satisfies Meta<typeof ChoiceField>;

export default meta;
type Story = StoryObj<typeof meta>;

export const Select: Story = { args: { placeholder: 'Choose a region' } };

export const Preferred: Story = { args: { preferredChoices: ['yul'], placeholder: false } };

export const Multiple: Story = { args: { name: 'regions', multiple: true, size: 7, defaultValue: ['fra', 'gru'] } };

export const Radios: Story = { args: { expanded: true, defaultValue: 'dub' } };

export const Checkboxes: Story = {
  args: { name: 'regions', expanded: true, multiple: true, defaultValue: ['fra', 'yul'] },
};

/** The field suspends until its loader is done. A browser calls each loader once. */
export const Loaded: Story = { args: { choices: loadRegions, placeholder: 'Choose a region' } };

/** A loader's error goes to the nearest error boundary. When that resets, the loader is called again. */
export const LoaderFails: Story = { args: { choices: loadUnreliably, placeholder: 'Choose a region' } };
