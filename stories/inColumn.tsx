import type { Decorator } from '@storybook/react-vite';

/** Gives a story a column of a form's width. */
export const inColumn: Decorator = (Story) => (
  <div className="ds-column">
    <Story />
  </div>
);
