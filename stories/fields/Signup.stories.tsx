import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, userEvent } from 'storybook/test';
import './fields.css';
import { Signup } from './Signup.js';

/** One `defineFields` gives the fields their props, and the form's action its errors or typed values. */
const meta = {
  title: 'Fields/Sign-up form',
  component: Signup,
  parameters: { layout: 'centered' },
} satisfies Meta<typeof Signup>;

export default meta;
type Story = StoryObj<typeof meta>;

export const Empty: Story = {};

/** React resets a form after its action. What was typed comes back as each field's default. */
export const AfterAFailure: Story = {
  async play({ canvas }) {
    await userEvent.type(canvas.getByLabelText('Email'), 'ada.example.com');
    await userEvent.click(await canvas.findByLabelText('Team'));
    await userEvent.type(canvas.getByLabelText('Seats'), ',5');
    await userEvent.click(canvas.getByRole('button'));
    await canvas.findAllByRole('alert');
    await expect(canvas.getByLabelText('Seats')).toHaveValue('1,5');
  },
};
