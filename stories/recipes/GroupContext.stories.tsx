import type { Meta, StoryObj } from '@storybook/react-vite';
import { FormControl } from '../components/FormControl.js';
import { Input } from '../components/Input.js';
import { inColumn } from '../inColumn.js';

/**
 * FormControl's state is the `context` layer of the input inside it. The input takes only the names that it declares, so
 * `focused` never reaches the DOM.
 */
const meta = {
  title: 'Recipes/Group context',
  component: FormControl,
  args: { label: 'Email', help: 'For the receipt only.', required: true },
  // Each story brings its own input.
  argTypes: { children: { control: false } },
  decorators: [inColumn],
  parameters: { layout: 'centered' },
} satisfies Meta<typeof FormControl>;

export default meta;
type Story = StoryObj<typeof meta>;

export const Default: Story = {
  render: (args) => (
    <FormControl {...args}>
      <Input type="email" />
    </FormControl>
  ),
};

export const WithError: Story = { ...Default, args: { error: 'Enter an address with an @.', size: 'lg' } };

/** A prop outranks the context: only the first input follows `disabled`. */
export const Overridden: Story = {
  args: { disabled: true },
  render: (args) => (
    <FormControl {...args}>
      <Input type="email" />
      <Input type="email" id="backup-email" aria-label="Backup email" placeholder="Backup" disabled={false} />
    </FormControl>
  ),
};
