import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { BUTTONS, buttonsIn, createApp } from './app.mjs';

const sameOnClick = () => {};

/** @type {import('../harness/worker.mjs').Driver} */
export function drive(copies) {
  const app = createApp(copies);
  const pages = [];

  function render(onClick) {
    const { root, container } = pages.at(-1);
    flushSync(() => root.render(app(onClick)));
    return container.childNodes.length;
  }

  function mount() {
    const container = document.body.appendChild(document.createElement('div'));
    // Layout and paint would cost every contender the same, and hide the difference.
    container.hidden = true;
    pages.push({ root: createRoot(container), container });
    return render(sameOnClick);
  }

  function teardown() {
    for (const { root, container } of pages.splice(0)) {
      root.unmount();
      container.remove();
    }
  }

  function output() {
    const markup = () => buttonsIn(pages[0].container.innerHTML);
    mount();
    const mounted = markup();
    let clicks = 0;
    render(() => clicks++);
    for (const button of [...document.querySelectorAll('button')].slice(0, 64)) button.click();
    if (clicks === 0) throw new Error('The new onClick was not called.');
    const updated = markup();
    teardown();
    return { mounted, updated, clicks };
  }

  // React makes a second fiber for each component at the first re-render, which later ones reuse.
  const setup = () => mount() + render(sameOnClick);

  return {
    output,
    cases: {
      mount: { run: mount, teardown, units: BUTTONS },
      'same props': { setup, run: () => render(sameOnClick), teardown, units: BUTTONS },
      'new onClick': { setup, run: () => render(() => {}), teardown, units: BUTTONS },
    },
  };
}
