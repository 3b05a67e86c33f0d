import type { Meta, StoryObj } from '@storybook/react-vite';
import { ThemedPage } from './components/ThemedPage.js';

/**
 * The outer provider is the theme. Its defaults for Button also reach IconButton, which extends Button. The inner
 * provider adds to them for one part of the page, and a prop outranks both.
 */
const meta = {
  title: 'Design system/Themed page',
  component: ThemedPage,
  parameters: { layout: 'fullscreen' },
  argTypes: { accent: { control: 'color' } },
} satisfies Meta<typeof ThemedPage>;

export default meta;
type Story = StoryObj<typeof meta>;

export const Default: Story = { args: { accent: '#4f46e5', size: 'md', pill: false, density: 'regular' } };

export const Dense: Story = { args: { accent: '#0f766e', size: 'sm', pill: true, density: 'compact' } };
