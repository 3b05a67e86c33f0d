import { join } from 'node:path';
import type { Browser } from 'playwright-core';
import { launchBrowser, openPage } from '../support/browser.js';
import { createProject, type Project } from '../support/project.js';
import { host, startServer, type ServerProcess } from '../support/server.js';

// Next.js would otherwise ask the registry about the compilers that the lock file lacks.
const env = { NEXT_IGNORE_INCORRECT_LOCKFILE: '1' };

let browser: Browser;
let project: Project;

beforeAll(async () => {
  browser = await launchBrowser();
  project = await createProject({
    fixture: join(import.meta.dirname, 'fixtures', 'next'),
    packages: ['next@16.5.3', 'react', 'react-dom', 'typescript', '@types/node', '@types/react'],
  });
});
afterAll(() => Promise.all([browser?.close(), project?.remove()]));

describe.each(['turbopack', 'webpack'])('a Next.js app built by %s', (bundler) => {
  let server: ServerProcess;

  beforeAll(async () => {
    const { stdout, stderr } = await project.run(project.bin('next'), ['build', `--${bundler}`], env);
    expect(stdout + stderr).not.toContain('react-options-resolver');
    server = await startServer((port) => [project.bin('next'), 'start', '--hostname', host, '--port', port], {
      cwd: project.dir,
      env,
    });
  });
  afterAll(() => server?.stop());

  async function hydrate(path: string) {
    const opened = await openPage(browser, server.url + path);
    await expect.poll(() => opened.page.title()).toBe('Hydrated');
    return opened;
  }

  it('resolves props in server and client components, before any script runs', async () => {
    const html = await (await fetch(server.url)).text();
    expect(html).toContain('<h1 id="welcome" class="md">Welcome</h1>');
    expect(html).toContain('<section class="loud" data-icon="element">');
    expect(html).toContain('<section class="calm" data-icon="lazy">');
  });

  it("takes a server's elements, lazy nodes and promises, and hydrates with no complaint", async () => {
    const { page, errors, warnings } = await hydrate('/');
    expect(await page.locator('section').allTextContents()).toEqual([
      'icon child list1',
      'slow icon slow child promise',
    ]);
    await page.getByRole('button').click();
    expect(await page.getByRole('button').textContent()).toBe('5');
    expect([...errors, ...warnings]).toEqual([]);
    expect(server.output()).not.toMatch(/error/i);
  });

  it('renders a page of JSON in a server component, under the theme', async () => {
    const { page, errors, warnings } = await hydrate('/cms');
    expect(await page.locator('section.loud').innerText()).toMatch(/^News\s+<i>text<\/i>$/);
    expect(await page.locator('main > p').allTextContents()).toEqual([
      '`children[0].children[1].props.size` must be "md" or "lg", but got "huge".',
      expect.stringContaining("The catalog's Card has its resolver in a module with 'use client'"),
    ]);
    expect([...errors, ...warnings]).toEqual([]);
  });

  it.each(['with', 'without'])('sends a form to a server action, %s scripts', async (scripts) => {
    const { page, errors } = await (scripts === 'with'
      ? hydrate('/signup')
      : openPage(browser, `${server.url}/signup`, { javaScriptEnabled: false }));
    const email = page.locator('[name=email]');
    const seats = page.locator('[name=seats]');
    async function send(address: string, count: string) {
      await email.fill(address);
      await seats.fill(count);
      await seats.press('Enter');
    }

    await send('taken@example.com', 'two');
    await page.getByText('Enter a whole number').waitFor();

    await send('taken@example.com', '1,200');
    await page.getByText('That address is taken.').waitFor();
    expect([await email.inputValue(), await seats.inputValue()]).toEqual(['taken@example.com', '1,200']);
    if (scripts === 'with') await expect.poll(() => page.locator(':focus').getAttribute('name')).toBe('email');

    await send('ada@example.com', '1,200');
    expect(await page.locator('output').textContent()).toBe('{"email":"ada@example.com","seats":1200}');
    await expect.poll(() => email.inputValue()).toBe('');
    expect(errors).toEqual([]);
  });

  it("reports a client component's wrong prop in the browser, and a server component's on the server", async () => {
    const { errors } = await hydrate('/wrong');
    expect(errors).toEqual([expect.stringMatching(/^InvalidOptionsError: .*no element/s)]);
    expect(server.output()).toMatch(/InvalidOptionsError.*huge/);
  });
});
