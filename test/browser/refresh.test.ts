import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Browser } from 'playwright-core';
import { launchBrowser, openPage } from '../support/browser.js';
import { createProject, type Project } from '../support/project.js';
import { host, startServer, type Server } from '../support/server.js';

let browser: Browser;
let project: Project;
let server: Server;

beforeAll(async () => {
  browser = await launchBrowser();
  project = await createProject({
    fixture: join(import.meta.dirname, 'fixtures', 'refresh'),
    packages: ['react', 'react-dom', 'vite', '@vitejs/plugin-react'],
  });
  server = await startServer((port) => [project.bin('vite'), '--host', host, '--port', port, '--strictPort'], {
    cwd: project.dir,
  });
});
afterAll(async () => {
  await Promise.all([browser?.close(), server?.stop()]);
  await project?.remove();
});

async function edit(file: string, from: string, to: string) {
  // Vite's watcher drops a change that comes within 50 ms of the last.
  await sleep(200);
  await project.write({ [file]: (await project.read(file)).replace(from, to) });
}

describe('Fast Refresh under Vite keeps state', () => {
  it.each([
    { id: 'Hooked', made: 'the hook' },
    { id: 'Wrapped', made: 'withOptions' },
    { id: 'Configured', made: 'withOptions and a configure function' },
    { id: 'Inline', made: 'withOptions and inline arguments' },
    { id: 'Split', made: 'withOptions and imported arguments', view: 'SplitView.jsx', options: 'splitOptions.js' },
  ])('with $made', async ({ id, view = `${id}.jsx`, options = view }) => {
    const { page, errors, warnings } = await openPage(browser, server.url);
    onTestFinished(() => page.close());
    const button = page.locator(`#${id} button`);
    const shows = (text: string) => expect.poll(() => button.textContent()).toBe(text);
    await button.click();
    await shows('Count: 1 apples');

    await edit(view, 'Count:', 'Total:');
    await shows('Total: 1 apples');

    // Many edits in a row must not pass for a resolver that is made anew at each render.
    const units = ['apples', 'pears', 'plums', 'figs', 'dates', 'limes'];
    for (let index = 1; index < units.length; index++) {
      await edit(options, units[index - 1], units[index]);
      await shows(`Total: 1 ${units[index]}`);
    }

    await button.click();
    await shows('Total: 2 limes');
    expect([...errors, ...warnings]).toEqual([]);
  });
});
