import { join } from 'node:path';
import { launchBrowser } from '../support/browser.js';
import { root } from '../support/project.js';
import { expectText, navigate, openStorybook, startStorybook } from './storybookPage.js';

let browser, server, storybook;

beforeAll(async () => {
  browser = await launchBrowser();
  server = await startStorybook(join(root, 'node_modules/.bin/storybook'), root);
  storybook = await openStorybook(browser, server.url, 'design-system-themed-page--dense');
});

afterAll(async () => {
  await browser?.close();
  await server?.stop();
});

describe('the project’s own Storybook', () => {
  it('shows the themed page, with the defaults of both providers', async () => {
    const { story, optionsTab, issues } = storybook;
    await expectText(story.locator('.ds-sm.ds-danger.ds-outline')).toBe('Reset stock');
    await optionsTab.click();
    await expectText(issues).toContain('No issues');
  });

  it('lists the issues of a story', async () => {
    const { show, optionsTab, issues } = storybook;
    await show('validation-issues--inside-groups');
    await expectText(optionsTab).toBe('Options 3');
    await optionsTab.click();
    await expectText(issues).toContain('DataTable › columns[2].widht');
  });

  it('keeps the functions of a list that is edited', async () => {
    const { page, story, controlsTab } = storybook;
    await navigate(page, 'recipes-generic-table--default');
    await controlsTab.click();
    const row = page.locator('.docblock-argstable-body tr', { hasText: /^columns/ });
    await row.getByRole('switch').click();
    const editor = row.locator('textarea');
    await editor.fill((await editor.inputValue()).replace('Stock', 'Left'));
    await editor.blur();
    await expectText(story.locator('table')).toMatch(/^Product Left .*Plenty/i);
  });

  it.each(['dashed', 'docs'])('offers the value that a provider allows, in %s', async (id) => {
    const { page, canvas, controlsTab } = storybook;
    await navigate(page, `recipes-added-variant--${id}`);
    if (id !== 'docs') await controlsTab.click();
    const controls = id === 'docs' ? canvas : page;
    for (const name of ['solid', 'dashed']) {
      await controls.getByRole('radio', { name }).click();
      await expect.poll(() => canvas.locator('.ds-badge:visible').first().getAttribute('data-variant')).toBe(name);
    }
  });

  it('renders a page of JSON as it is edited, beside its issues', async () => {
    const { page, story } = storybook;
    await navigate(page, 'catalog-page-from-json--editable');
    const [result, issues] = ['Result', 'Issues of the page'].map((name) => story.getByRole('region', { name }));
    await expectText(issues).toMatch(/children\[2]\.props\.variant.*Did you mean "ghost".*Did you mean "Button"/);
    const editor = story.getByRole('textbox');
    await editor.fill((await editor.inputValue()).replace('gost', 'ghost').replace('Buton', 'Button'));
    await expectText(result).toMatch(/Pay Cancel Help$/);
    await expectText(issues).toBe('No issues');
    await editor.fill('{');
    await expectText(issues).toContain('The page is not valid JSON');
  });
});
