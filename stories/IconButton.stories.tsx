import type { Meta, StoryObj } from '@storybook/react-vite';
import { IconButton } from './components/IconButton.js';

/** Its resolver extends Button's: it requires `icon`, changes two defaults and adds `shape`. */
const meta = {
  title: 'Design system/IconButton',
  component: IconButton,
  args: { label: 'Download', icon: 'download' },
  parameters: { layout: 'centered' },
} satisfies Meta<typeof IconButton>;

export default meta;
type Story = StoryObj<typeof meta>;

export const Default: Story = {};

export const Round: Story = {
  args: { label: 'Add', icon: 'plus', shape: 'round', variant: 'solid', tone: 'accent', size: 'lg' },
};
