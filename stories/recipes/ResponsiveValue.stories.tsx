import type { Meta, StoryObj } from '@storybook/react-vite';
import { Card } from '../components/Card.js';
import { Grid } from '../components/Grid.js';
import { products } from '../sampleData.js';

/** A normalizer gives `columns` one shape, however the caller wrote it. The Options panel shows the result. */
const meta = {
  title: 'Recipes/Responsive value',
  component: Grid,
  args: { columns: { narrow: 1, wide: 3 } },
  // The stories bring their own cards.
  argTypes: { children: { control: false } },
} satisfies Meta<typeof Grid>;

export default meta;
type Story = StoryObj<typeof meta>;

export const ByWidth: Story = {
  render: (args) => (
    <Grid {...args}>
      {products.slice(0, 6).map(({ product }) => (
        <Card key={product}>{product}</Card>
      ))}
    </Grid>
  ),
};

export const Fixed: Story = { ...ByWidth, args: { columns: 2 } };
