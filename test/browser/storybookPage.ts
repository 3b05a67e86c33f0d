import type { Browser, Page } from 'playwright-core';
import { openPage } from '../support/browser.js';
import { host, startServer } from '../support/server.js';

export function startStorybook(bin: string, cwd: string, configDir = '.storybook') {
  const flags = ['--ci', '--exact-port', '--no-version-updates', '--disable-telemetry', '--config-dir', configDir];
  return startServer((port) => [bin, 'dev', '--host', host, '--port', port, ...flags], {
    cwd,
    readyPath: '/iframe.html',
  });
}

/** Opens Storybook's manager at a story. It is slow to load, so tests share it and move about by its sidebar. */
export async function openStorybook(browser: Browser, url: string, storyId: string) {
  const { page } = await openPage(browser, `${url}/?path=/story/${storyId}`, {
    viewport: { width: 1280, height: 900 },
  });
  const canvas = page.frameLocator('#storybook-preview-iframe');
  await canvas.locator('#storybook-root > *').first().waitFor({ timeout: 300_000 });

  /** Goes to a story or a docs page. */
  async function show(id: string) {
    const link = page.locator(`a#${id}`);
    if ((await link.count()) === 0) await page.locator(`#${id.split('--')[0]}`).click();
    await link.click();
    await page.waitForURL((address) => address.searchParams.get('path')?.endsWith(`/${id}`) ?? false);
  }

  return {
    page,
    canvas,
    show,
    story: canvas.locator('#storybook-root'),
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

/** Goes to a story or a docs page by the address, as the sidebar differs from one major version to the next. */
export async function navigate(page: Page, id: string) {
  await page.evaluate(
    (path) => {
      history.pushState(null, '', `?path=${path}`);
      dispatchEvent(new PopStateEvent('popstate'));
    },
    `/${id.endsWith('--docs') ? 'docs' : 'story'}/${id}`,
  );
}
