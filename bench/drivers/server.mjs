import { renderToString } from 'react-dom/server';
import { BUTTONS, buttonsIn, createApp } from './app.mjs';

/** @type {import('../harness/worker.mjs').Driver} */
export function drive(copies) {
  const app = createApp(copies);
  const render = () => renderToString(app(() => {}));
  return {
    output: () => buttonsIn(render()),
    cases: { 'server render': { run: () => render().length, units: BUTTONS } },
  };
}
