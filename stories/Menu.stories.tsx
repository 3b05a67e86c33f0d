import type { Meta, StoryObj } from '@storybook/react-vite';
import { useArgs } from 'storybook/preview-api';
import { Menu } from './components/Menu.js';
import { sections } from './sampleData.js';

/** Made with `withOptions`. Its props type holds itself, so items are checked to any depth. */
const meta = {
  title: 'Design system/Menu',
  component: Menu,
  args: { items: sections, selected: 'Products' },
  parameters: { layout: 'centered' },
} satisfies Meta<typeof Menu>;

export default meta;

export const Default: StoryObj<typeof meta> = {
  render: function Render(args) {
    const [, updateArgs] = useArgs();
    return <Menu {...args} onSelect={(selected) => updateArgs({ selected })} />;
  },
};
