import { cp } from 'node:fs/promises';
import { join } from 'node:path';
import { build } from 'esbuild';
import type { Browser, Page } from 'playwright-core';
import { launchBrowser, openPage } from '../support/browser.js';
import { createProject, root, type Project } from '../support/project.js';
import { serveFolder, type Server } from '../support/server.js';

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

const entriesOf = (page: Page) =>
  page.evaluate(() => [...new FormData(document.forms[0])].map((entry) => entry.join('=')));

/** Each alert's text, under the name of the first control that it describes. */
const errorsOf = (page: Page) =>
  page.evaluate(() =>
    Object.fromEntries(
      [...document.querySelectorAll('[role="alert"]')].map((alert) => {
        const control = alert.parentElement.querySelector(`[aria-invalid="true"][aria-describedby~="${alert.id}"]`);
        return [control.name || control.querySelector('input').name, alert.textContent];
      }),
    ),
  );

async function violationsOf(page: Page) {
  await page.addScriptTag({ path: join(root, 'node_modules', 'axe-core', 'axe.min.js') });
  const { violations, passes } = await page.evaluate('axe.run()');
  expect(passes.map(({ id }) => id)).toContain('label');
  return violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html)}`);
}

/** Tabs forward to the control of this name. Then types each text, and presses each `{Key}`. */
async function fill(page: Page, name: string, ...inputs: string[]) {
  for (let tabs = 0; (await page.evaluate(() => document.activeElement.name)) !== name; tabs++) {
    expect(tabs, `Tab must reach "${name}"`).toBeLessThan(30);
    await page.keyboard.press('Tab');
  }
  for (const input of inputs) {
    await (input.startsWith('{') ? page.keyboard.press(input.slice(1, -1)) : page.keyboard.type(input));
  }
}

/** Submits by Enter, and waits until React has reset the form. */
async function submit(page: Page) {
  await page.evaluate(() => {
    window.isReset = false;
    document.forms[0].addEventListener('reset', () => (window.isReset = true), { once: true });
  });
  await fill(page, 'seats', '{Enter}');
  await page.waitForFunction('isReset');
}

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

  it('the sign-up form keeps all but the passwords through failures, and then gives typed values', async () => {
    const { page, errors, warnings } = await openPage(browser, `${server.url}/signup.html`);
    await page.getByLabel('Team').waitFor();
    const pristine = await entriesOf(page);
    expect(await violationsOf(page)).toEqual([]);

    await submit(page);
    expect(Object.keys(await errorsOf(page))).toEqual(['fullName', 'email', 'password.first', 'country', 'plan']);
    expect(await entriesOf(page)).toEqual(pristine);
    expect(await violationsOf(page)).toEqual([]);

    await fill(page, 'fullName', ' Ada Lovelace');
    await fill(page, 'email', 'ada.example.com');
    await fill(page, 'password.first', 'correct horse');
    await fill(page, 'password.second', 'correct house');
    await fill(page, 'country', 'Japan');
    await fill(page, 'role', 'Eng');
    await fill(page, 'plan', '{ArrowRight}');
    await fill(page, 'seats', '1,5');
    await fill(page, 'languages', '{Home}', '{Shift+ArrowDown}');
    await fill(page, 'newsletters', '{Space}', '{Tab}', '{Space}', '{Tab}', '{Space}');
    const kept = ['fullName= Ada Lovelace', 'email=ada.example.com', 'password.first=', 'password.second='];
    const first = [
      ...kept,
      'country=JP',
      'role=1',
      'plan=team',
      'seats=1,5',
      'languages=de',
      'languages=en',
      'newsletters=tips',
      'newsletters=events',
    ];
    await submit(page);
    expect(await errorsOf(page)).toEqual({
      email: 'Enter an address like name@example.com.',
      'password.first': 'The two entries do not match.',
      seats: 'Check the separators. Write a whole number like 1234 or 1,234.',
    });
    expect(await entriesOf(page)).toEqual(first);

    // With nothing changed, React has no prop to update before it resets.
    await submit(page);
    expect(await entriesOf(page)).toEqual(first);

    await fill(page, 'country', 'Brazil');
    await fill(page, 'role', '{Home}');
    await fill(page, 'plan', '{ArrowLeft}');
    await fill(page, 'seats', '9,000');
    await fill(page, 'languages', '{End}', '{Shift+ArrowUp}');
    await fill(page, 'newsletters', '{Space}', '{Tab}', '{Space}');
    await submit(page);
    expect((await errorsOf(page)).seats).toBe('Enter 5000 or less.');
    expect(await entriesOf(page)).toEqual([
      ...kept,
      'country=BR',
      'role=',
      'plan=free',
      'seats=9,000',
      'languages=es',
      'languages=ja',
      'newsletters=releases',
      'newsletters=events',
    ]);

    await fill(page, 'email', 'ada@example.com');
    await fill(page, 'password.first', 'correct horse');
    await fill(page, 'password.second', 'correct horse');
    await fill(page, 'role', 'Des');
    await fill(page, 'seats', '1,200');
    await submit(page);
    expect(JSON.parse(await page.getByRole('status').textContent())).toEqual({
      fullName: 'Ada Lovelace',
      email: 'ada@example.com',
      country: 'BR',
      role: 0,
      plan: 'free',
      seats: 1200,
      languages: ['es', 'ja'],
      newsletters: ['releases', 'events'],
    });
    expect(await errorsOf(page)).toEqual({});
    expect(await entriesOf(page)).toEqual(pristine);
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
