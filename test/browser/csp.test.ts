import { join } from 'node:path';
import type { Browser } from 'playwright-core';
import { launchBrowser, openPage } from '../support/browser.js';
import { esbuild } from '../support/bundle.js';
import { createProject, type Project } from '../support/project.js';
import { serveFolder, type Server } from '../support/server.js';

const policy = "default-src 'none'; script-src 'self'; img-src 'self'; require-trusted-types-for 'script'";

let browser: Browser;
let project: Project;
let server: Server;

beforeAll(async () => {
  browser = await launchBrowser();
  project = await createProject({
    fixture: join(import.meta.dirname, 'fixtures', 'csp'),
    packages: ['react', 'react-dom'],
  });
  server = await serveFolder(project.dir, { 'content-security-policy': policy });
});
afterAll(() => Promise.all([browser?.close(), server?.stop(), project?.remove()]));

async function openModule(code: string) {
  await project.write({
    'module.html': '<!doctype html><script type="module" src="module.js"></script>',
    'module.js': code,
  });
  return openPage(browser, `${server.url}/module.html`);
}

describe('under a strict Content Security Policy', () => {
  it('code made from text is refused', async () => {
    const { errors } = await openModule('new Function("return 1");');
    await expect.poll(() => errors).toContainEqual(expect.stringMatching(/^EvalError/));
  });

  it.each(['development', 'production'] as const)('a %s bundle resolves, checks and reports', async (mode) => {
    await project.write({ 'app.js': await esbuild(project, 'app.jsx', { mode, minify: true }) });
    const { page, errors } = await openPage(browser, server.url);

    expect(await page.getByRole('status').textContent()).toBe('NAME 1.5');
    expect(await page.evaluate('resolved')).toEqual({ gap: 1, columns: [{ key: 'id', title: 'ID' }] });
    expect(errors).toEqual([expect.stringMatching(/^InvalidOptionsError: .*gap/s)]);
    expect(await page.evaluate('violations')).toEqual([]);
  });

  it('the core loads with no bundler, and takes that for development', async () => {
    const { page, errors, warnings } = await openModule(`
      import { OptionsResolver } from './node_modules/react-options-resolver/dist/core/index.js';
      const resolver = new OptionsResolver().setDefined('dense').setDeprecated('dense', 'acme-ui', '2.0');
      window.resolved = resolver.resolve({ dense: true });
    `);
    expect(await page.evaluate('resolved')).toEqual({ dense: true });
    expect(warnings).toEqual([expect.stringContaining('acme-ui')]);
    expect(errors).toEqual([]);
  });
});
