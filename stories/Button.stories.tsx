import type { Meta, StoryObj } from '@storybook/react-vite';
import { Button } from './components/Button.js';

/**
 * These stories have no `argTypes`: the controls and the table below come from the props type and the resolver.
 * Open a story and its **Options** panel to see what the args resolve to.
 */
const meta = {
  title: 'Design system/Button',
  component: Button,
  args: { label: 'Save changes' },
  parameters: { layout: 'centered' },
} satisfies Meta<typeof Button>;

export default meta;
type Story = StoryObj<typeof meta>;

/** Only `label` is given. All else is a default. */
export const Default: Story = {};

/** `iconSize` is computed from `size`. */
export const LargeWithIcon: Story = { args: { size: 'lg', icon: 'check' } };

export const Variants: Story = {
  // All variants are shown, so there is none to pick.
  parameters: { controls: { exclude: ['variant'] } },
  render: (args) => (
    <div className="ds-row">
      <Button {...args} variant="solid" />
      <Button {...args} variant="outline" />
      <Button {...args} variant="ghost" />
    </div>
  ),
};

export const Danger: Story = { args: { label: 'Delete', tone: 'danger', variant: 'outline', icon: 'trash' } };
