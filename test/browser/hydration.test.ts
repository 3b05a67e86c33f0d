import { join } from 'node:path';
import { build } from 'esbuild';
import type { Browser } from 'playwright-core';
import { launchBrowser, openPage } from '../support/browser.js';
import { esbuild } from '../support/bundle.js';
import { createProject, type Project } from '../support/project.js';
import { host, startServer, type ServerProcess } from '../support/server.js';

let browser: Browser;
let project: Project;

beforeAll(async () => {
  browser = await launchBrowser();
  project = await createProject({
    fixture: join(import.meta.dirname, 'fixtures', 'hydration'),
    packages: ['react', 'react-dom'],
  });
  await build({
    absWorkingDir: project.dir,
    entryPoints: ['server.jsx'],
    outfile: 'server.js',
    bundle: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
    jsx: 'automatic',
  });
});
afterAll(() => Promise.all([browser?.close(), project?.remove()]));

describe.each(['development', 'production'] as const)('a page streamed by a server in %s', (mode) => {
  let server: ServerProcess;

  beforeAll(async () => {
    await project.write({ 'client.js': await esbuild(project, 'client.jsx', { mode }) });
    server = await startServer((port) => ['node', 'server.js', host, port], {
      cwd: project.dir,
      env: { NODE_ENV: mode },
    });
  });
  afterAll(() => server?.stop());

  async function hydrate(query = '') {
    const opened = await openPage(browser, server.url + query);
    await expect.poll(() => opened.page.title()).toBe('Hydrated');
    return opened;
  }

  it('has the resolved props in its HTML, past a Suspense boundary too', async () => {
    const html = await (await fetch(server.url)).text();
    expect(html).toContain('<button class="themed wide">50</button>');
    expect(html).toMatch(/Loading.*<output class="loud">Streamed<\/output>/s);
  });

  it("hydrates the server's elements with no complaint, and responds", async () => {
    const { page, errors, warnings } = await hydrate();
    await page.getByRole('button').click();
    expect(await page.getByRole('button').textContent()).toBe('55');
    expect(await page.evaluate('serverButton === document.querySelector("button")')).toBe(true);
    expect([...errors, ...warnings]).toEqual([]);
    expect(server.output()).toBe('');
  });

  it('hydrates a wrong prop too, which each side reports once in development only', async () => {
    const { page, errors } = await hydrate('?tone=shrill');
    const reports = mode === 'development' ? [expect.stringMatching(/^InvalidOptionsError: .*shrill/s)] : [];
    expect(await page.getByRole('status').getAttribute('class')).toBe('shrill');
    expect(errors).toEqual(reports);
    expect(server.output().match(/InvalidOptionsError: .*/g) ?? []).toEqual(reports);
  });
});
