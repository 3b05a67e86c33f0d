import { writeFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { pathToFileURL } from 'node:url';
import { findChromium } from '../../scripts/findChromium.mjs';

/**
 * Gives each contender a page in a context, and so a process, of its own. The page's CSP forbids eval.
 * @returns {Promise<import('./node-host.mjs').Host & { version: string }>}
 */
export async function chromiumHost() {
  const { chromium } = await import('playwright-core');
  const browser = await chromium.launch({ executablePath: findChromium(), args: ['--disable-gpu'] });
  return {
    version: browser.version(),
    // A page from a file cannot load a module.
    build: { format: 'iife', banner: { js: `'use strict';` } },
    async write(path, code) {
      await writeFile(`${path}.js`, code);
      await writeFile(
        `${path}.html`,
        `<!doctype html><meta http-equiv="Content-Security-Policy" content="script-src file:">` +
          `<body><script src="${basename(path)}.js"></script>`,
      );
    },
    start: (path) => start(browser, path),
    close: () => browser.close(),
  };
}

async function start(browser, path) {
  const page = await browser.newPage();
  page.on('pageerror', (error) => console.error(error));
  await page.goto(pathToFileURL(`${path}.html`).href);
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Performance.enable');

  const call = (...request) => page.evaluate(([method, ...args]) => globalThis.worker[method](...args), request);

  async function cpuTime() {
    const { metrics } = await devtools.send('Performance.getMetrics');
    // The main thread's alone: ProcessTime moves in steps of 10 ms.
    return metrics.find(({ name }) => name === 'ThreadTime').value * 1e6;
  }

  return {
    call,
    async time(name, times) {
      const before = await cpuTime();
      await call('run', name, times);
      return (await cpuTime()) - before;
    },
    async heap() {
      await devtools.send('HeapProfiler.collectGarbage');
      return (await devtools.send('Runtime.getHeapUsage')).usedSize;
    },
    close: () => page.close(),
  };
}
