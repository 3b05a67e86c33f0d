import type { Meta, StoryObj } from '@storybook/react-vite';
import { Badge } from '../components/Badge.js';
import { Table } from '../components/Table.js';
import { inColumn } from '../inColumn.js';
import { products } from '../sampleData.js';

type Product = (typeof products)[number];

/** The hook keeps the type of a row, so each `cell` knows its fields. */
const meta = {
  title: 'Recipes/Generic table',
  component: Table<Product>,
  args: {
    'aria-label': 'Stock',
    rows: products.slice(0, 4),
    rowKey: (row) => row.product,
    columns: [
      { header: 'Product', cell: (row) => row.product },
      { header: 'Stock', cell: (row) => (row.stock < 50 ? <Badge>Only {row.stock} left</Badge> : 'Plenty') },
    ],
  },
  decorators: [inColumn],
  parameters: { layout: 'centered' },
} satisfies Meta<typeof Table<Product>>;

export default meta;
type Story = StoryObj<typeof meta>;

export const Default: Story = {};
