import type { Meta, StoryObj } from '@storybook/react-vite';
import { Textarea } from './components/Textarea.js';
import { inColumn } from './inColumn.js';

/** It declares one native prop, `rows`, to give it a default. */
const meta = {
  title: 'Design system/Textarea',
  component: Textarea,
  args: { 'aria-label': 'Note', placeholder: 'Leave it with a neighbour.' },
  decorators: [inColumn],
  parameters: { layout: 'centered' },
} satisfies Meta<typeof Textarea>;

export default meta;
type Story = StoryObj<typeof meta>;

export const Default: Story = {};
