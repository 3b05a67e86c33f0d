import type { Meta, StoryObj } from '@storybook/react-vite';
import { OptionsProvider } from 'react-options-resolver';
import { Badge } from '../components/Badge.js';

declare module '../components/Badge.js' {
  interface BadgeVariants {
    dashed: true;
  }
}

/** An app brings a variant of its own: CSS for the look, an augmentation for the compiler, and `allow` for the checks. */
const meta = {
  title: 'Recipes/Added variant',
  component: Badge,
  args: { children: 'Draft' },
  parameters: { layout: 'centered' },
} satisfies Meta<typeof Badge>;

export default meta;
type Story = StoryObj<typeof meta>;

export const Dashed: Story = {
  args: { variant: 'dashed' },
  // The provider is the point, and the code that Storybook writes leaves decorators out.
  parameters: { docs: { source: { type: 'code' }, canvas: { sourceState: 'shown' } } },
  decorators: [
    (Story) => (
      <OptionsProvider allow={{ Badge: { variant: ['dashed'] } }}>
        <style>{`.ds-badge[data-variant='dashed'] { border: 1px dashed }`}</style>
        <Story />
      </OptionsProvider>
    ),
  ],
};

export const BuiltIn: Story = { args: { variant: 'solid' } };
