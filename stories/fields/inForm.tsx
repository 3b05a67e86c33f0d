/// <reference types="vite/client" />
import type { Decorator } from '@storybook/react-vite';
import { Suspense } from 'react';
import './fields.css';

/** Puts a story in a styled form that goes nowhere. */
export const inForm: Decorator = (Story) => (
  <form className="ds-form" onSubmit={(event) => event.preventDefault()}>
    <Suspense fallback="Loading…">
      <Story />
    </Suspense>
  </form>
);
