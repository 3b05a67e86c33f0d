import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

/** How a module fails that needs a browser as it loads. */
export const NEEDS_DOM =
  /\b(window|document|self|navigator|location|localStorage|Node|\w*Element|customElements) is not defined/;

interface Jsdom {
  JSDOM: new (html: string, settings: object) => { window: Record<string, unknown> };
}

const fromProject = createRequire(join(process.cwd(), 'package.json'));

export const hasJsdom = (): boolean =>
  !!fromProject.resolve.paths('jsdom')?.some((folder) => existsSync(join(folder, 'jsdom')));

/** Gives this process the globals of a blank page, from the project's jsdom. */
export function installDom(): void {
  const jsdom = fromProject('jsdom') as Jsdom;
  const { window } = new jsdom.JSDOM('', { url: 'http://localhost/', pretendToBeVisual: true });
  for (const name of Object.getOwnPropertyNames(window).filter((name) => !(name in globalThis))) {
    Object.defineProperty(globalThis, name, { value: window[name], writable: true, configurable: true });
  }
}
