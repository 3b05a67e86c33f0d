import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import { OptionsProvider } from 'react-options-resolver';
import { Notice } from '../components/Notice.js';
import { Text } from '../components/Text.js';
import { inColumn } from '../inColumn.js';

/** Three mergers make a theme's `classNames`, `slotProps` and `onClose` add to the caller's, which would replace them. */
const meta = {
  title: 'Recipes/Slots and handlers',
  component: Notice,
  args: {
    heading: 'Order shipped',
    children: 'It should arrive on Tuesday.',
    classNames: { heading: 'underline' },
    slotProps: { close: { 'aria-label': 'Dismiss' } },
  },
  decorators: [inColumn],
  parameters: { layout: 'centered' },
} satisfies Meta<typeof Notice>;

export default meta;
type Story = StoryObj<typeof meta>;

/** The heading has the classes of both layers. Close it, and both handlers run. */
export const Default: Story = {
  render: function Render(args) {
    const [calls, setCalls] = useState<string[]>([]);
    const note = (layer: string) => () => setCalls((earlier) => [...earlier, layer]);
    const theme = {
      classNames: { heading: 'uppercase', body: 'italic' },
      slotProps: { close: ({ tone }: { tone: string }) => ({ title: `Close this ${tone} notice` }) },
      onClose: note('theme'),
    };
    return (
      <OptionsProvider defaults={{ Notice: theme }}>
        <Notice {...args} onClose={note('prop')} />
        <Text as="output" muted>
          Handlers that ran: {calls.join(', ') || 'none yet'}
        </Text>
      </OptionsProvider>
    );
  },
};
