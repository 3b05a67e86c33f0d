import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { launchBrowser } from '../support/browser.js';
import { root } from '../support/project.js';
import { expectText, openStorybook, startStorybook } from './storybookPage.js';

let browser, server;

beforeAll(async () => {
  browser = await launchBrowser();
  // It would otherwise serve an earlier build.
  await rm(join(root, 'node_modules/.cache/storybook'), { recursive: true, force: true });
  server = await startStorybook(join(root, 'node_modules/.bin/storybook'), root);
});

afterAll(async () => {
  await browser?.close();
  await server?.stop();
});

describe('the project’s own Storybook', () => {
  it('shows the themed page, with the defaults of both providers', async () => {
    const { canvas, optionsTab, issues } = await openStorybook(
      browser,
      server.url,
      '/story/design-system-themed-page--dense',
    );
    await expectText(canvas.locator('.ds-sm.ds-danger.ds-outline')).toBe('Reset stock');
    await optionsTab.click();
    await expectText(issues).toContain('No issues');
  });

  it('lists the issues of a story', async () => {
    const { optionsTab, issues } = await openStorybook(browser, server.url, '/story/validation-issues--inside-groups');
    await expectText(optionsTab).toBe('Options 3');
    await optionsTab.click();
    await expectText(issues).toContain('DataTable › columns[2].widht');
  });
});
