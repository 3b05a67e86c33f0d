import { cp } from 'node:fs/promises';
import { join } from 'node:path';
import { build } from 'esbuild';
import type { Browser, Page } from 'playwright-core';
import { launchBrowser, openPage } from '../support/browser.js';
import { createProject, root, type Project } from '../support/project.js';
import { startServer, type ServerProcess } from '../support/server.js';

let browser: Browser;
let project: Project;
let server: ServerProcess;

beforeAll(async () => {
  browser = await launchBrowser();
  project = await createProject({
    fixture: join(import.meta.dirname, 'fixtures', 'checkout'),
    packages: ['react', 'react-dom'],
  });
  await cp(join(root, 'stories'), join(project.dir, 'stories'), { recursive: true });
  const shared = { absWorkingDir: project.dir, bundle: true, jsx: 'automatic', outdir: '.' } as const;
  await build({ ...shared, entryPoints: ['action.jsx'], define: { 'process.env.NODE_ENV': '"development"' } });
  await build({ ...shared, entryPoints: ['server.jsx'], packages: 'external', platform: 'node', format: 'esm' });
  server = await startServer((port) => ['node', 'server.js', port], { cwd: project.dir });
});
afterAll(async () => {
  await Promise.all([browser?.close(), server?.stop()]);
  await project?.remove();
});

/** The name of the focused control, or the label of a button. */
const focusOf = (page: Page) =>
  page.evaluate(() => {
    const { name, ariaLabel, textContent, tagName } = document.activeElement;
    return name || (tagName === 'BUTTON' ? (ariaLabel ?? textContent) : tagName);
  });

/** Tabs forward to a control. Then types each text, and presses each `{Key}`. */
async function fill(page: Page, name: string, ...inputs: string[]) {
  for (let tabs = 0; (await focusOf(page)) !== name; tabs++) {
    expect(tabs, `Tab must reach "${name}"`).toBeLessThan(40);
    await page.keyboard.press('Tab');
  }
  for (const input of inputs) {
    await (input.startsWith('{') ? page.keyboard.press(input.slice(1, -1)) : page.keyboard.type(input));
  }
}

async function attach(page: Page, name: string, mimeType: string) {
  const chooser = page.waitForEvent('filechooser');
  await fill(page, 'purchaseOrder', '{Space}');
  await (await chooser).setFiles({ name, mimeType, buffer: Buffer.from('%PDF') });
}

const textsOf = (page: Page) =>
  page.evaluate(() => [...new FormData(document.forms[0])].filter(([, entry]) => typeof entry === 'string'));

/** Each alert's text, under the name of the control beside it that it describes. */
const errorsOf = (page: Page) =>
  page.evaluate(() =>
    Object.fromEntries(
      [...document.querySelectorAll('[role="alert"]')].map((alert) => [
        alert.parentElement.querySelector(`[aria-invalid="true"][aria-describedby~="${alert.id}"]`)?.name,
        alert.textContent,
      ]),
    ),
  );

async function runAxe(page: Page) {
  await page.addScriptTag({ path: join(root, 'node_modules', 'axe-core', 'axe.min.js') });
  const { violations, passes } = await page.evaluate('axe.run()');
  expect(passes.map(({ id }) => id)).toEqual(expect.arrayContaining(['label', 'color-contrast']));
  return violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html)}`);
}

/** Runs `trigger`, and waits until React has reset the form. */
async function untilReset(page: Page, trigger: () => Promise<void>) {
  await page.evaluate(() => {
    window.resets = 0;
    document.forms[0].onreset = () => void window.resets++;
  });
  await trigger();
  await page.waitForFunction('resets > 0');
}

const ways = {
  action: {
    submit: (page: Page) => untilReset(page, () => fill(page, 'Place the order', '{Enter}')),
    violationsOf: runAxe,
  },
  post: {
    async submit(page: Page) {
      await fill(page, 'Place the order');
      await Promise.all([page.waitForEvent('load'), page.keyboard.press('Enter')]);
    },
    // axe is a script, so it gets a copy of the page.
    async violationsOf(page: Page) {
      const { page: copy } = await openPage(browser, page.url());
      await copy.setContent(await page.content());
      return runAxe(copy).finally(() => copy.close());
    },
  },
};

describe.each(['built-in', 'design system'])('the checkout form, with %s inputs', (inputs) => {
  it.each(['action', 'post'])('keeps every entry through failures by %s, and then gives nested values', async (way) => {
    const { submit, violationsOf } = ways[way];
    const isScripted = way === 'action';
    const options = { javaScriptEnabled: isScripted, locale: 'en-US' };
    const { page, errors, warnings } = await openPage(browser, `${server.url}/${way}?inputs=${inputs}`, options);
    await page.getByLabel('Notes').waitFor();
    expect(await violationsOf(page)).toEqual([]);

    async function expectFailure(expected: Record<string, string>) {
      const typed = await textsOf(page);
      await submit(page);
      expect(await errorsOf(page)).toEqual(expected);
      expect(await textsOf(page)).toEqual(typed);
      if (isScripted) expect(await focusOf(page)).toBe(Object.keys(expected)[0]);
      expect(await violationsOf(page)).toEqual([]);
    }

    await fill(page, 'email', 'ada.example.com');
    await fill(page, 'delivery', '12242029');
    await fill(page, 'address.country', 'Japan');
    // With scripts, a third row takes the place of the second.
    const last = isScripted ? 'items.2' : 'items.1';
    if (isScripted) {
      await fill(page, 'Remove item 2', '{Enter}', '{Enter}');
      expect(await focusOf(page)).toBe('items.2.sku');
    }
    await fill(page, `${last}.sku`, 'POT-9');
    await fill(page, `${last}.qty`, 'two');
    await fill(page, 'business', '{Space}');
    await fill(page, 'tip', '1,5,');
    await attach(page, 'order.txt', 'text/plain');
    await fill(page, 'notes', '{Enter}', 'Ring <twice>', '{Enter}', 'Danke schön');
    await fill(page, 'newsletter', '{Space}');
    await expectFailure({
      email: 'Enter an address like name@example.com.',
      delivery: 'Enter January 1, 2030 or a later day.',
      'address.street': 'This field is required.',
      [`${last}.qty`]: 'Enter a whole number in digits, without letters or symbols.',
      tip: 'Check the separators. Write a number like 1234 or 1,234.5.',
      purchaseOrder: 'Choose a file of an accepted type: .pdf.',
      terms: 'Accept the terms.',
    });

    await fill(page, 'email', 'ada@example.com');
    await fill(page, 'delivery', '12242030');
    await fill(page, 'address.street', '12 High Street');
    await fill(page, 'address.country', 'Brazil');
    await fill(page, `${last}.qty`, '1,200');
    await fill(page, 'tip', '1.50');
    await fill(page, 'terms', '{Space}');
    await expectFailure({ vat: 'A business needs a VAT number.' });

    await fill(page, 'vat', 'GB123');
    await expectFailure({ [`${last}.sku`]: 'This article is sold out.' });

    await fill(page, `${last}.sku`, 'POT-2');
    await attach(page, 'order.pdf', 'application/pdf');
    await submit(page);
    expect(JSON.parse(await page.getByRole('status').textContent())).toEqual({
      cart: 'c-1042',
      email: 'ada@example.com',
      delivery: '2030-12-24',
      address: { street: '12 High Street', country: 'BR' },
      items: [
        { sku: 'TEA-1', qty: 2 },
        { sku: 'POT-2', qty: 1200 },
      ],
      business: true,
      vat: 'GB123',
      tip: 1.5,
      purchaseOrder: 'order.pdf (4 bytes)',
      notes: 'Ring <twice>\nDanke schön',
      newsletter: false,
      terms: true,
    });
    expect(await errorsOf(page)).toEqual({});
    expect([...errors, ...warnings, server.output()]).toEqual(['']);
  });

  it("shows the list's own error when all rows are removed", async () => {
    const { page } = await openPage(browser, `${server.url}/action?inputs=${inputs}`);
    for (const name of ['Remove item 2', 'Remove item 1']) await page.getByRole('button', { name }).click();
    await ways.action.submit(page);
    const list = page.getByRole('group', { name: 'Items' });
    expect(await list.getByRole('alert').allTextContents()).toEqual(['Add at least one row.']);
    expect(await list.getByRole('textbox').count()).toBe(2);
    expect(await runAxe(page)).toEqual([]);
  });
});

describe('the sign-up form', () => {
  async function openFilled(email: string, delay: number) {
    const { page } = await openPage(browser, `${server.url}/action?delay=${delay}`, {
      viewport: { width: 390, height: 400 },
    });
    await page.getByLabel('Full name').fill('Ada');
    await page.getByLabel('Email').fill(email);
    for (const input of await page.getByLabel('password').all()) await input.fill('correct horse');
    await page.getByLabel('Country').selectOption('GB');
    await page.getByLabel('Team').check();
    return page;
  }

  it('brings its first error into view, and says that the passwords are gone', async () => {
    const page = await openFilled('ada', 0);
    await untilReset(page, () => page.getByRole('button').click());
    expect(await focusOf(page)).toBe('email');
    expect((await page.getByLabel('Email').boundingBox()).y).toBeGreaterThanOrEqual(0);
    expect(await page.getByText('Passwords are not kept').count()).toBe(1);
  });

  it.each([0, 500])('is submitted once by a double click, with an action of %i ms', async (delay) => {
    const page = await openFilled('ada@example.com', delay);
    await page.evaluate(() => {
      window.submissions = 0;
      document.addEventListener('submit', () => window.submissions++);
      // The button stays under the pointer, wherever the result moves the page.
      document.querySelector('button').style = 'position: fixed; top: 0';
    });
    await untilReset(page, () => page.getByRole('button').dblclick({ delay: 60 }));
    expect(await page.evaluate('submissions')).toBe(1);
    expect(await page.getByRole('status').textContent()).toContain('ada@example.com');
  });
});
