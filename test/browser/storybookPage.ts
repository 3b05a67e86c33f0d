import type { Browser } from 'playwright-core';
import { onTestFinished } from 'vitest';
import { openPage } from '../support/browser.js';
import { host, startServer } from '../support/server.js';

export function startStorybook(bin: string, cwd: string, configDir = '.storybook') {
  const flags = ['--ci', '--exact-port', '--no-version-updates', '--disable-telemetry', '--config-dir', configDir];
  return startServer((port) => [bin, 'dev', '--host', host, '--port', port, ...flags], {
    cwd,
    readyPath: '/iframe.html',
  });
}

/** Opens a story or a docs page in Storybook's manager, until the test ends. */
export async function openStorybook(browser: Browser, url: string, path: string) {
  const { page } = await openPage(browser, `${url}/?path=${path}`, { viewport: { width: 1280, height: 900 } });
  onTestFinished(() => page.close());
  return {
    page,
    canvas: page.frameLocator('#storybook-preview-iframe'),
    controlsTab: page.getByRole('tab', { name: /^Controls/ }),
    optionsTab: page.getByRole('tab', { name: /^Options/ }),
    issues: page.getByRole('region', { name: 'Issues' }),
    values: page.getByRole('region', { name: 'Resolved args' }),
  };
}

/** Waits for an element's text, with runs of white space as one space. */
export function expectText(locator) {
  return expect.poll(async () => (await locator.allInnerTexts()).join(' ').replace(/\s+/g, ' ').trim(), {
    timeout: 120_000,
  });
}
