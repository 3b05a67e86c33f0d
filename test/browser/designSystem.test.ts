import { join } from 'node:path';
import { launchBrowser, openPage } from '../support/browser.js';
import { root } from '../support/project.js';
import { expectText, openStorybook, startStorybook } from './storybookPage.js';

let browser, server, storybook;

beforeAll(async () => {
  browser = await launchBrowser();
  server = await startStorybook(join(root, 'node_modules/.bin/storybook'), root);
  storybook = await openStorybook(browser, server.url, 'design-system-themed-page--default');
});

afterAll(async () => {
  await browser?.close();
  await server?.stop();
});

async function open(path: string, width = 1280) {
  const { page } = await openPage(browser, server.url + path, { viewport: { width, height: 900 } });
  onTestFinished(() => page.close());
  return page;
}

describe('the example design system', () => {
  it('opens on an introduction, whose links all lead somewhere', async () => {
    const docs = (await open('/')).frameLocator('#storybook-preview-iframe').locator('.sbdocs-content');
    await expectText(docs.locator('h1')).toBe('react-options-resolver');
    const { entries } = await (await fetch(`${server.url}/index.json`)).json();
    const links = await docs.locator('li a').evaluateAll((all) => all.map(({ href }) => href.split('/').at(-1)));
    expect(links).not.toEqual([]);
    expect(links.filter((id) => !entries[id])).toEqual([]);
  });

  it('shows a declaration on every docs page', async () => {
    const { entries } = await (await fetch(`${server.url}/index.json`)).json();
    const pages = Object.values(entries).filter(({ type, title }) => type === 'docs' && title !== 'Introduction');
    expect(pages.length).toBeGreaterThan(20);
    for (const { id, title } of pages) {
      await storybook.show(id);
      await expectText(storybook.canvas.locator('h1.sbdocs-title')).toBe(title.split('/').at(-1));
      const code = storybook.canvas.getByRole('region', { name: 'Declaration' }).locator('pre').first();
      await expectText(code).toMatch(/OptionsResolver|\.extend[(<]|createType\(|defineFields\(|createCatalog\(/);
    }
  }, 600_000);

  it.each(['default', 'dense'])('fits the %s themed page into 390 pixels', async (story) => {
    const page = await open(`/iframe.html?id=design-system-themed-page--${story}`, 390);
    await page.locator('.ds-page').waitFor();
    const overflow = (selector) => page.locator(selector).evaluate((box) => box.scrollWidth - box.clientWidth);
    expect([await overflow('html'), await overflow('.ds-table')]).toEqual([0, 0]);
  });

  it("shows the themed page's args in its panel, and no advice on set-up", async () => {
    const { show, optionsTab, values } = storybook;
    await show('design-system-themed-page--dense');
    await optionsTab.click();
    await expectText(values).toMatch(/density.*"compact"/);
    await expectText(values).not.toContain('resolver');
  });

  it("has no control for `variant` in Button's story of all variants", async () => {
    const page = await open('/?path=/story/design-system-button--variants');
    await page.locator('#control-label').waitFor();
    expect(await page.locator('[id^="control-tone"]').count()).toBeGreaterThan(0);
    expect(await page.locator('[id^="control-variant"]').count()).toBe(0);
  });

  it('blames a wrong label of the pagination on DataTable alone', async () => {
    const page = await open('/?path=/story/design-system-datatable--default');
    await page.frameLocator('#storybook-preview-iframe').locator('.ds-table').waitFor();
    await page.evaluate(() =>
      window.__STORYBOOK_ADDONS_CHANNEL__.emit('updateStoryArgs', {
        storyId: 'design-system-datatable--default',
        updatedArgs: { pagination: { labels: { next: 5 } } },
      }),
    );
    await page.getByRole('tab', { name: /^Options/ }).click();
    const issues = page.getByRole('region', { name: 'Issues' });
    await expectText(issues).toContain('DataTable › pagination.labels.next');
    await expectText(issues).not.toContain('IconButton');
  });

  it("makes room for a long label in Menu's item", async () => {
    const label = 'Search the whole catalogue and all past orders by name or Bestellbestaetigungsnummernverzeichnis';
    const page = await open(`/iframe.html?id=design-system-menu--default&args=items[0].label:${label}`);
    const item = page.getByRole('button', { name: label });
    expect(
      await item.evaluate((box) => [box.scrollHeight - box.clientHeight, box.scrollWidth - box.clientWidth]),
    ).toEqual([0, 0]);
  });
});
