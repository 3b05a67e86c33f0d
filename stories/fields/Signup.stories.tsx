import type { Meta, StoryObj } from '@storybook/react-vite';
import './fields.css';
import { register, Signup } from './Signup.js';

/** One `defineFields` gives the fields their props, and the form's action its errors or typed values. */
const meta = {
  title: 'Fields/Sign-up form',
  component: Signup,
  argTypes: { initialResult: { table: { disable: true } } },
  render: (args, { loaded }) => <Signup {...args} initialResult={loaded.failure} />,
  parameters: { layout: 'centered' },
} satisfies Meta<typeof Signup>;

export default meta;
type Story = StoryObj<typeof meta>;

export const Empty: Story = {};

const mistakes = {
  fullName: 'Ada Lovelace',
  email: 'ada.example.com',
  'password.first': 'correct horse',
  'password.second': 'correct horse',
  country: 'GB',
  plan: 'team',
  seats: '1,5',
};

/** React resets a form after its action. What was typed comes back as each field's default. */
export const AfterAFailure: Story = {
  async loaders() {
    const data = new FormData();
    for (const [name, text] of Object.entries(mistakes)) data.append(name, text);
    return { failure: await register(data) };
  },
};

/** While the action runs, the form cannot be submitted again. Then the focus goes to the first error. */
export const SlowAction: Story = { args: { delay: 2000 } };
