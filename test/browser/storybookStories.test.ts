import { join } from 'node:path';
import { launchBrowser } from '../support/browser.js';
import { root } from '../support/project.js';
import { expectText, openStorybook, startStorybook } from './storybookPage.js';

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
});
