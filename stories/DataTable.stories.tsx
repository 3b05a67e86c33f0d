import type { Meta, StoryObj } from '@storybook/react-vite';
import { Button } from './components/Button.js';
import { DataTable } from './components/DataTable.js';
import { productColumns, products } from './sampleData.js';

/** `columns` is a prototype: one resolver fills in every entry. `pagination` is a group with a group inside it. */
const meta = {
  title: 'Design system/DataTable',
  component: DataTable,
  args: { caption: 'Products', columns: productColumns, rows: products },
} satisfies Meta<typeof DataTable>;

export default meta;
type Story = StoryObj<typeof meta>;

/** Each column's `header` and `align` are computed from its `field` and `format`. */
export const Default: Story = {};

/** The group reads its parent: a compact table has longer pages. */
export const Compact: Story = { args: { density: 'compact', striped: true } };

export const WithoutPagination: Story = { args: { pagination: null } };

export const Empty: Story = { args: { rows: [], empty: <Button label="Add a product" icon="plus" /> } };
