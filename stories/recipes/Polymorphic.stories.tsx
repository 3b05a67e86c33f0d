import type { Meta, StoryObj } from '@storybook/react-vite';
import { Text } from '../components/Text.js';

/** `as` picks the element, and with it the native props that compile. */
const meta = {
  title: 'Recipes/Polymorphic',
  component: Text,
  args: { children: 'Autumn collection' },
  // Its type takes any tag or component, for which there is no control.
  argTypes: { as: { options: ['a', 'h1', 'p', 'span'] } },
  parameters: { layout: 'centered' },
} satisfies Meta<typeof Text>;

export default meta;
type Story = StoryObj<typeof meta>;

/** `as` is computed from `variant`: this is an `<h2>`. */
export const Title: Story = { args: { variant: 'title' } };

export const AsLink: StoryObj<typeof Text<'a'>> = {
  // Storybook's canvas would open the link in place of its own page.
  args: { as: 'a', href: '#autumn', target: '_self', onClick: (event) => event.preventDefault() },
};
