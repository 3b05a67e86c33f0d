import type { Meta, StoryObj } from '@storybook/react-vite';
import { OptionsProvider } from 'react-options-resolver';
import { useArgs } from 'storybook/preview-api';
import { Switch } from '../components/Switch.js';

/** A rule forbids `checked` beside `defaultChecked`. It reads only the caller's own props, so a theme may give one. */
const meta = {
  title: 'Recipes/Controlled pair',
  component: Switch,
  args: { label: 'Email me when it ships' },
  parameters: { layout: 'centered' },
} satisfies Meta<typeof Switch>;

export default meta;
type Story = StoryObj<typeof meta>;

export const Uncontrolled: Story = { args: { defaultChecked: true } };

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
  render: function Render(args) {
    const [, updateArgs] = useArgs();
    return <Switch {...args} onChange={(checked) => updateArgs({ checked })} />;
  },
};
