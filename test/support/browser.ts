import { chromium, type Browser, type BrowserContextOptions, type Page } from 'playwright-core';
import { findChromium } from '../../scripts/findChromium.mjs';

/** Starts a headless Chromium. Close it in `afterAll`. */
export function launchBrowser(): Promise<Browser> {
  return chromium.launch({
    executablePath: findChromium(),
    args: ['--disable-gpu', '--disable-quic', '--disable-background-networking', '--disable-component-update'],
  });
}

export interface OpenPage {
  page: Page;
  /** The text of each `console.error` and uncaught exception so far, in all frames. */
  errors: string[];
  /** The text of each `console.warn` so far. */
  warnings: string[];
}

/** Opens `url` in a page with storage of its own, and collects what goes wrong there. */
export async function openPage(browser: Browser, url: string, options?: BrowserContextOptions): Promise<OpenPage> {
  const page = await browser.newPage(options);
  page.setDefaultTimeout(120_000);
  const errors: string[] = [];
  const warnings: string[] = [];
  page.on('pageerror', (error) => errors.push(`${error.name}: ${error.message}`));
  page.on('console', (message) => {
    // Chromium asks for this file unbidden, and logs the 404.
    if (message.location().url.endsWith('/favicon.ico')) return;
    if (message.type() === 'error') errors.push(message.text());
    if (message.type() === 'warning') warnings.push(message.text());
  });
  await page.goto(url);
  return { page, errors, warnings };
}
