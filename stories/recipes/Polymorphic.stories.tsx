import type { Meta, StoryObj } from '@storybook/react-vite';
import { Text } from '../components/Text.js';

/** `as` picks the element, and with it the native props that compile. */
const meta = {
  title: 'Recipes/Polymorphic',
  component: Text,
  args: { children: 'Autumn collection' },
  parameters: { layout: 'centered' },
} satisfies Meta<typeof Text>;

export default meta;
type Story = StoryObj<typeof meta>;

/** `as` is computed from `variant`: this is an `<h2>`. */
export const Title: Story = { args: { variant: 'title' } };

export const AsLink: Story = {
  render: ({ variant, muted, children }) => (
    <Text as="a" href="#autumn" variant={variant} muted={muted}>
      {children}
    </Text>
  ),
  argTypes: { as: { control: false } },
};
