import { cp } from 'node:fs/promises';
import { join } from 'node:path';
import { build } from 'esbuild';
import type { Browser } from 'playwright-core';
import { launchBrowser, openPage } from '../support/browser.js';
import { createProject, root, type Project } from '../support/project.js';
import { serveFolder, type Server } from '../support/server.js';
import { entriesOf, errorsOf, fill, focusOf, violationsOf } from './formPage.js';

let browser: Browser;
let project: Project;
let server: Server;

beforeAll(async () => {
  browser = await launchBrowser();
  project = await createProject({
    fixture: join(import.meta.dirname, 'fixtures', 'fields'),
    packages: ['react', 'react-dom'],
  });
  await cp(join(root, 'stories'), join(project.dir, 'stories'), { recursive: true });
  server = await serveFolder(project.dir);
});
afterAll(async () => {
  await Promise.all([browser?.close(), server?.stop()]);
  await project?.remove();
});

describe.each(['development', 'production'])('in %s', (mode) => {
  beforeAll(async () => {
    const shared = { absWorkingDir: project.dir, bundle: true, jsx: 'automatic', outdir: '.' } as const;
    await build({
      ...shared,
      entryPoints: ['signup.jsx', 'hydrate.jsx'],
      define: { 'process.env.NODE_ENV': `"${mode}"` },
    });
    await build({ ...shared, entryPoints: ['render.jsx'], packages: 'external', platform: 'node', format: 'esm' });
  });

  it('the sign-up form keeps every entry through failures, and then gives typed values', async () => {
    const { page, errors, warnings } = await openPage(browser, `${server.url}/signup.html`, {
      viewport: { width: 340, height: 400 },
    });
    await page.getByLabel('Team').waitFor();
    const pristine = await entriesOf(page);
    expect(await violationsOf(page)).toEqual([]);
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(340);

    async function expectFailure(expected: Record<string, string>) {
      const typed = await entriesOf(page);
      await fill(page, 'Create account', '{Enter}');
      await expect.poll(() => focusOf(page)).toBe(Object.keys(expected)[0]);
      expect([await errorsOf(page), await entriesOf(page)]).toEqual([expected, typed]);
      expect((await page.locator(':focus').boundingBox()).y).toBeGreaterThanOrEqual(0);
    }

    await fill(page, 'fullName', ' Ada Lovelace');
    await fill(page, 'email', 'ada@example,com');
    await fill(page, 'password.first', 'correct horse');
    await fill(page, 'password.second', 'correct house');
    await fill(page, 'country', 'Brazil');
    await fill(page, 'role', 'Des');
    await fill(page, 'seats', '1,5');
    await fill(page, 'languages', '{End}', '{Shift+ArrowUp}');
    await fill(page, 'newsletters', '{Space}', '{Tab}', '{Space}');
    await expectFailure({
      email: 'Enter an address like name@example.com.',
      'password.first': 'The two entries do not match.',
      plan: 'This field is required.',
      seats: 'Check the separators. Write a whole number like 1234 or 1,234.',
    });
    expect(await violationsOf(page)).toEqual([]);

    await fill(page, 'email', '{Control+a}', 'taken@example.com');
    await fill(page, 'password.second', 'correct horse');
    await fill(page, 'plan', '{ArrowRight}');
    await fill(page, 'seats', '1,200');
    await expect.poll(() => errorsOf(page)).toEqual({});
    await expectFailure({ email: 'That address has an account.' });

    await fill(page, 'email', '{Control+a}', 'ada@müller.de', '{Enter}');
    expect(JSON.parse(await page.locator('output:not(:empty)').textContent())).toEqual({
      fullName: 'Ada Lovelace',
      email: 'ada@müller.de',
      country: 'BR',
      role: 0,
      plan: 'team',
      seats: 1200,
      languages: ['es', 'ja'],
      newsletters: ['tips'],
    });
    expect([await errorsOf(page), await entriesOf(page)]).toEqual([{}, pristine]);
    expect([...errors, ...warnings]).toEqual([]);
  });

  it.each([
    ['its own names', {}],
    ['names that sort elsewhere', { SZ: 'Swaziland', CZ: 'The Czech Republic', TR: 'Turkey', MK: 'Macedonia' }],
  ])('country fields that a server rendered with %s hydrate, and keep each name with its code', async (_, names) => {
    const { stdout } = await project.run('node', ['render.js', JSON.stringify(names)], { NODE_ENV: mode });
    await project.write({ 'countries.html': `<!doctype html><main>${stdout}</main>` });
    const { page, errors, warnings } = await openPage(browser, `${server.url}/countries.html`);
    const choices = () =>
      page.$$eval('option, input', (all) =>
        all.map((one) => `${one.value}=${one.closest('option, label').textContent}`),
      );
    const served = await choices();
    expect(served.filter((choice) => choice === `SZ=${names.SZ ?? 'Eswatini'}`)).toHaveLength(3);

    await page.locator('input[value="MK"]').check();
    await page.addScriptTag({ url: 'hydrate.js' });
    await expect.poll(() => page.title()).toBe('Hydrated');
    await page.getByRole('button').click();
    await expect.poll(() => page.getByRole('alert').count()).toBe(3);

    expect(await choices()).toEqual(served);
    expect(await entriesOf(page)).toEqual(['home=SZ', 'birth=MK', 'markets=CZ']);
    expect([...errors, ...warnings]).toEqual([]);
  });
});
