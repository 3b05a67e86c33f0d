import type { Meta, StoryObj } from '@storybook/react-vite';
import { Chip } from '../components/Chip.js';

/** The props are a union, which `href` still narrows after the hook. */
const meta = {
  title: 'Recipes/Link or button',
  component: Chip,
  args: { label: 'Lighting' },
  parameters: { layout: 'centered' },
} satisfies Meta<typeof Chip>;

export default meta;
type Story = StoryObj<typeof Chip>;

export const Button: Story = {};

export const Link: Story = { args: { href: '#lighting', target: '_self', onClick: (event) => event.preventDefault() } };
