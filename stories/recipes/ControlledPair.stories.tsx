import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState, type ReactElement } from 'react';
import { OptionsProvider } from 'react-options-resolver';
import { Switch, type SwitchProps } from '../components/Switch.js';

/** A rule forbids `checked` beside `defaultChecked`. It reads only the caller's own props, so a theme may give one. */
const meta = {
  title: 'Recipes/Controlled pair',
  component: Switch,
  args: { label: 'Email me when it ships' },
  parameters: { layout: 'centered' },
} satisfies Meta<typeof Switch>;

export default meta;
type Story = StoryObj<typeof meta>;

/** A default counts at the mount, so this story mounts anew when you change it. */
export const Uncontrolled: Story = {
  args: { defaultChecked: true },
  render: (args) => <Switch key={String(args.defaultChecked)} {...args} />,
};

function Holder(props: SwitchProps): ReactElement {
  const [checked, setChecked] = useState(props.checked);
  return <Switch {...props} checked={checked} onChange={setChecked} />;
}

/** The theme gives `defaultChecked`, and that is no issue. Set it in Controls too, and it is. */
export const Controlled: Story = {
  args: { checked: false },
  decorators: [
    (Story) => (
      <OptionsProvider defaults={{ Switch: { defaultChecked: true } }}>
        <Story />
      </OptionsProvider>
    ),
  ],
  render: (args) => <Holder key={String(args.checked)} {...args} />,
};
