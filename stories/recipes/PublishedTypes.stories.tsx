import type { Meta, StoryObj } from '@storybook/react-vite';
import { Progress, progressOptions } from '../components/Progress.js';
import { inColumn } from '../inColumn.js';

/** Written for `isolatedDeclarations`: its `.d.ts` file holds the props type and nothing inferred. */
const meta = {
  title: 'Recipes/Published types',
  component: Progress,
  args: { label: 'Uploading photos', value: 64 },
  decorators: [inColumn],
  parameters: { layout: 'centered', optionsResolver: { resolver: progressOptions } },
} satisfies Meta<typeof Progress>;

export default meta;
type Story = StoryObj<typeof meta>;

export const Default: Story = {};
