import type { Meta, StoryObj } from '@storybook/react-vite';
import { Checkout, checkout, placeOrder } from './Checkout.js';
import './fields.css';
import { PlainPost } from './PlainPost.js';

/** `useForm` with a group, rows that come, go and move, a rule across fields, and an error that only a server could know. */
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

/** The same form as a server's HTML, with no script. All but the row buttons works. */
export const WithoutScripts: Story = {
  args: { inputs: 'built-in' },
  render: (args) => (
    <PlainPost
      answer={async (data) => <Checkout {...args} postTo="/order" initialResult={data && (await placeOrder(data))} />}
    />
  ),
};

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
  tip: '2 euros',
});

/** Row 1 was removed before this submission, and the error of row 2 still stands by its own field. */
export const AfterAFailure: Story = {
  args: { inputs: 'design system' },
  loaders: async () => ({ failure: await checkout.parse(mistakes) }),
};
