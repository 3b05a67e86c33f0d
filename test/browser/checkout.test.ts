import { cp } from 'node:fs/promises';
import { join } from 'node:path';
import { build } from 'esbuild';
import type { Browser, Page } from 'playwright-core';
import optionsResolver from '../../packages/tools/src/plugin/esbuild.js';
import { launchBrowser, openPage } from '../support/browser.js';
import { createProject, root, type Project } from '../support/project.js';
import { startServer, type ServerProcess } from '../support/server.js';
import { entriesOf, errorsOf, fill, focusOf, violationsOf } from './formPage.js';

let browser: Browser;
let server: ServerProcess;

beforeAll(async () => void (browser = await launchBrowser()));
afterAll(() => browser?.close());

/** Serves the forms to the tests of one group, on a version of React. */
function serveWith(...packages: string[]) {
  let project: Project;
  beforeAll(async () => {
    project = await createProject({
      fixture: join(import.meta.dirname, 'fixtures', 'checkout'),
      packages: [...packages, '@types/react'],
    });
    await cp(join(root, 'stories'), join(project.dir, 'stories'), { recursive: true });
    // The design system takes its props from their types.
    const plugins = [optionsResolver({ include: [join(project.dir, 'stories')] })];
    const shared = { absWorkingDir: project.dir, bundle: true, jsx: 'automatic', outdir: '.', plugins } as const;
    await build({ ...shared, entryPoints: ['action.jsx'], define: { 'process.env.NODE_ENV': '"development"' } });
    await build({ ...shared, entryPoints: ['server.jsx'], packages: 'external', platform: 'node', format: 'esm' });
    server = await startServer((port) => ['node', 'server.js', port], { cwd: project.dir });
  });
  afterAll(async () => {
    await server?.stop();
    await project?.remove();
  });
}

async function open(path: string, options = {}) {
  const opened = await openPage(browser, server.url + path, { locale: 'en-US', ...options });
  onTestFinished(async () => {
    await opened.page.close();
    expect([...opened.errors, ...opened.warnings, server.output()]).toEqual(['']);
  });
  await opened.page.locator('form').waitFor();
  return opened.page;
}

async function attach(page: Page, name: string, mimeType: string) {
  const chooser = page.waitForEvent('filechooser');
  await fill(page, 'purchaseOrder', '{Space}');
  await (await chooser).setFiles({ name, mimeType, buffer: Buffer.from('%PDF') });
}

async function outputOf(page: Page) {
  return JSON.parse(await page.locator('output:not(:empty)').textContent());
}

/** Counts the submissions that get past the form, as React and a router see them. */
const countSubmissions = (page: Page) =>
  page.evaluate(() => {
    window.submissions = 0;
    document.addEventListener('submit', () => window.submissions++);
  });

const ORDER = {
  cart: 'c-1042',
  email: 'ada@straße.de',
  delivery: '2030-12-24',
  address: { street: '12 High Street', country: 'BR' },
  business: true,
  vat: 'GB123',
  tip: 1.5,
  purchaseOrder: 'order.pdf (4 bytes)',
  notes: 'Ring <twice>\nDanke schön',
  newsletter: false,
  terms: true,
};

async function orderByKeyboard(inputs: string) {
  const page = await open(`/action?inputs=${inputs}`);
  await countSubmissions(page);
  expect(await violationsOf(page)).toEqual([]);

  async function expectFailure(expected: Record<string, string>) {
    const typed = await entriesOf(page);
    await fill(page, 'Place the order', '{Enter}');
    await expect.poll(() => focusOf(page)).toBe(Object.keys(expected)[0]);
    expect(await errorsOf(page)).toEqual(expected);
    expect(await entriesOf(page)).toEqual(typed);
  }

  await fill(page, 'email', 'ada.example.com');
  await fill(page, 'delivery', '02302030');
  await fill(page, 'address.country', 'Brazil');
  await fill(page, 'Remove item 2', '{Enter}');
  expect(await focusOf(page)).toBe('items.0.sku');
  await fill(page, 'Add an item', '{Enter}', 'POT-9', '{Tab}', 'two', '{Tab}', '{Enter}');
  // The row is now the first, and its button to move it up is disabled.
  expect(await focusOf(page)).toBe('items.0.sku');
  await fill(page, 'business', '{Space}');
  await fill(page, 'tip', '1.50');
  await attach(page, 'order.txt', 'text/plain');
  await fill(page, 'notes', 'Ring <twice>', '{Enter}', 'Danke schön');
  await fill(page, 'newsletter', '{Space}');
  await expectFailure({
    email: 'Enter an address like name@example.com.',
    delivery: 'This date is incomplete, or there is no such day in the calendar.',
    'address.street': 'This field is required.',
    'items.0.qty': 'Enter a whole number in digits, without letters or symbols.',
    purchaseOrder: 'Choose a file of an accepted type: .pdf.',
    terms: 'Accept the terms.',
  });
  expect(await violationsOf(page)).toEqual([]);

  await fill(page, 'email', '{Control+a}', ORDER.email);
  await fill(page, 'delivery', '12242030');
  await fill(page, 'address.street', '12 High Street');
  await fill(page, 'items.0.qty', '1,200');
  await attach(page, 'order.pdf', 'application/pdf');
  await fill(page, 'terms', '{Space}');
  await expect.poll(() => errorsOf(page)).toEqual({});
  await expectFailure({ vat: 'A business needs a VAT number.' });
  expect(await page.evaluate('submissions')).toBe(0);

  await fill(page, 'vat', 'GB123');
  await expectFailure({ 'items.0.sku': 'This article is sold out.' });

  await fill(page, 'items.0.sku', '{Control+a}', 'POT-2', '{Enter}');
  const items = [
    { sku: 'POT-2', qty: 1200 },
    { sku: 'TEA-1', qty: 2 },
  ];
  expect(await outputOf(page)).toEqual({ ...ORDER, items });
  expect([await errorsOf(page), await page.evaluate('submissions')]).toEqual([{}, 2]);
  expect(await entriesOf(page)).toEqual(expect.arrayContaining(['email=', 'address.country=', 'items.1.sku=CUP-4']));
}

describe('on the latest React', () => {
  serveWith('react', 'react-dom');

  describe.each(['built-in', 'design system'])('the checkout, with %s inputs,', (inputs) => {
    it('is filled in by keyboard, and loses nothing in a failure', () => orderByKeyboard(inputs));

    it('works as a plain POST with no script', async () => {
      const page = await open(`/post?inputs=${inputs}`, { javaScriptEnabled: false });
      const post = () => Promise.all([page.waitForEvent('load'), fill(page, 'Place the order', '{Enter}')]);
      async function expectFailure(expected: Record<string, string>) {
        const typed = await entriesOf(page);
        await post();
        expect([await errorsOf(page), await entriesOf(page)]).toEqual([expected, typed]);
      }

      await fill(page, 'email', 'ada.example.com');
      await fill(page, 'delivery', '02302030');
      await fill(page, 'address.street', '12 High Street');
      await fill(page, 'address.country', 'Brazil');
      await fill(page, 'items.1.sku', 'POT-9');
      await fill(page, 'business', '{Space}');
      await fill(page, 'vat', 'GB123');
      await fill(page, 'tip', '1.505');
      await fill(page, 'notes', 'Ring <twice>', '{Enter}', 'Danke schön');
      await fill(page, 'newsletter', '{Space}');
      await fill(page, 'terms', '{Space}');
      // The browser itself stops a day that does not exist.
      await fill(page, 'Place the order', '{Enter}');
      expect(await focusOf(page)).toBe('delivery');
      await fill(page, 'address.street');
      await fill(page, 'email');
      await fill(page, 'delivery', '12242030');
      await expectFailure({
        email: 'Enter an address like name@example.com.',
        tip: 'Enter at most 2 decimals after the ".".',
      });

      await fill(page, 'email', ORDER.email);
      await fill(page, 'tip', '1.50');
      await expectFailure({ 'items.1.sku': 'This article is sold out.' });

      await fill(page, 'items.1.sku', 'POT-2');
      await attach(page, 'order.pdf', 'application/pdf');
      await post();
      const items = [
        { sku: 'TEA-1', qty: 2 },
        { sku: 'POT-2', qty: 1 },
      ];
      expect(await outputOf(page)).toEqual({ ...ORDER, items });
    });

    it('fits a screen of 340 px, and loses one row to a double click', async () => {
      const page = await open(`/action?inputs=${inputs}`, { viewport: { width: 340, height: 700 } });
      await page.getByRole('button', { name: 'Add an item' }).click();
      await page.getByRole('button', { name: 'Remove item 1' }).dblclick();
      expect(await page.getByLabel('Article').count()).toBe(2);
      expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(340);
    });
  });

  it.each([0, 500])('the sign-up form is sent once by a double click, with an action of %i ms', async (delay) => {
    const page = await open(`/action?delay=${delay}`);
    await page.getByLabel('Full name').fill('Ada');
    await page.getByLabel('Email').fill('ada@example.com');
    for (const input of await page.getByLabel('password').all()) await input.fill('correct horse');
    await page.getByLabel('Country').selectOption('GB');
    await page.getByLabel('Team').check();
    await countSubmissions(page);
    // The button stays under the pointer, wherever the result moves the page.
    await page.evaluate(() => void (document.querySelector('button').style = 'position: fixed; top: 0'));
    await page.getByRole('button').dblclick({ delay: 60 });
    expect((await outputOf(page)).email).toBe('ada@example.com');
    expect([await page.evaluate('submissions'), await errorsOf(page)]).toEqual([1, {}]);
  });

  it.each(['Save', 'Draft'])('%s sends rows of plain unticked boxes, after the page called it off', async (name) => {
    const page = await open('/action?form=Rights');
    await page.getByRole('button', { name: 'Remove' }).click();
    for (const answer of ['dismiss', 'accept']) {
      const answered = page.waitForEvent('dialog').then((dialog) => dialog[answer]());
      await Promise.all([answered, page.getByRole('button', { name }).click()]);
    }
    expect(await outputOf(page)).toEqual({ grants: [false, true, false] });
  });

  it('half a date is no error once it is cleared, and Enter does not repeat a slow action', async () => {
    const page = await open('/action?form=Endless');
    await countSubmissions(page);
    await fill(page, 'day', '06', '{Enter}');
    await expect.poll(() => errorsOf(page)).toHaveProperty('day');
    await fill(page, 'day', '{ArrowLeft}', '{Backspace}');
    await expect.poll(() => errorsOf(page)).toEqual({});
    for (let press = 0; press < 3; press++) {
      await fill(page, 'Save', '{Enter}');
      await page.evaluate(() => new Promise((resolve) => setTimeout(resolve)));
    }
    expect(await page.evaluate('submissions')).toBe(1);
  });

  it('half a date is refused with no hook too', async () => {
    const page = await open('/action?form=Leave');
    await fill(page, 'day', '0615', '{Enter}');
    await expect.poll(() => errorsOf(page)).toEqual({ day: expect.stringContaining('This date is incomplete') });
  });
});

describe('on React 19.1, whose reset calls no onReset', () => {
  serveWith('react@19.1.1', 'react-dom@19.1.1');

  it('the checkout loses nothing in a failure', () => orderByKeyboard('design system'));
});
