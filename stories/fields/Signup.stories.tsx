import type { Meta, StoryObj } from '@storybook/react-vite';
import './fields.css';
import { PlainPost } from './PlainPost.js';
import { register, Signup } from './Signup.js';

/** One `defineFields` gives the fields their props, and the form's action its errors or typed values. */
const meta = {
  title: 'Fields/Sign-up form',
  component: Signup,
  argTypes: { initialResult: { table: { disable: true } }, postTo: { table: { disable: true } } },
  render: (args, { loaded }) => <Signup {...args} initialResult={loaded.failure} />,
  parameters: { layout: 'centered' },
} satisfies Meta<typeof Signup>;

export default meta;
type Story = StoryObj<typeof meta>;

export const Empty: Story = {};

/** The same form as a server's HTML, with no script. */
export const WithoutScripts: Story = {
  render: () => (
    <PlainPost answer={async (data) => <Signup postTo="/register" initialResult={data && (await register(data))} />} />
  ),
};

const mistakes = {
  fullName: 'Ada Lovelace',
  email: 'ada.example.com',
  'password.first': 'correct horse',
  'password.second': 'correct horse',
  country: 'GB',
  plan: 'team',
  seats: '1,5',
};

/** A page that starts with a failure, as after a plain POST, shows all that was sent but the passwords. */
export const AfterAFailure: Story = {
  async loaders() {
    const data = new FormData();
    for (const [name, text] of Object.entries(mistakes)) data.append(name, text);
    return { failure: await register(data) };
  },
};

/** A second click sends nothing, and a failure keeps what is typed meanwhile. */
export const SlowAction: Story = { args: { delay: 2000 } };
