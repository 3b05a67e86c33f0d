import type { Meta, StoryObj } from '@storybook/react-vite';
import { Checkout, checkout } from './Checkout.js';
import './fields.css';

/** A group, rows that come and go, a rule across fields, and an error that only a server could know. */
const meta = {
  title: 'Fields/Checkout form',
  component: Checkout,
  argTypes: {
    inputs: { control: 'inline-radio', options: ['built-in', 'design system'] },
    initialResult: { table: { disable: true } },
    postTo: { table: { disable: true } },
  },
  render: (args, { loaded }) => <Checkout key={args.inputs} {...args} initialResult={loaded.failure} />,
  parameters: { layout: 'centered' },
} satisfies Meta<typeof Checkout>;

export default meta;
type Story = StoryObj<typeof meta>;

export const BuiltInFields: Story = { args: { inputs: 'built-in' } };

/** The same form. `createField(type, View)` draws each field with `FormControl`, `Input`, `Select` and the rest. */
export const DesignSystemInputs: Story = { args: { inputs: 'design system' } };

const mistakes = new URLSearchParams({
  cart: 'c-1042',
  email: 'ada.example.com',
  delivery: '2029-12-24',
  'address.street': '12 High Street',
  'address.country': 'GB',
  'items.0.sku': 'TEA-1',
  'items.0.qty': '2',
  'items.2.sku': 'CUP-4',
  'items.2.qty': 'two',
  tip: '1,5,',
});

/** Row 1 was removed before this submission, and the error of row 2 still stands by its own field. */
export const AfterAFailure: Story = {
  args: { inputs: 'design system' },
  loaders: async () => ({ failure: await checkout.parse(mistakes) }),
};
