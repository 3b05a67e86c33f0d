// The example design system, built with the plugin and packed, in three JavaScript apps that configure nothing.
import { readdirSync } from 'node:fs';
import { cp } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import type { Browser } from 'playwright-core';
import { launchBrowser, openPage } from '../support/browser.js';
import { install, packFolder } from '../support/pack.js';
import { createProject, root, type Project } from '../support/project.js';
import { host, serveFolder, startServer, type Server } from '../support/server.js';

const webpack = ['webpack@5.114.2', 'webpack-cli@7.3.3'];
const builders = [
  'typescript',
  '@types/react',
  'tsup',
  'vite',
  'rollup',
  'tslib@2',
  '@rollup/plugin-typescript@12.4.0',
  'ts-loader@9.6.2',
];
const ofTheKit = ['only-allowed', 'The colour of the dot'];
const ofTheLibrary = ['is not a declared option', 'InvalidOptionsError', 'getMissingOptions'];
const nextEnv = { NEXT_IGNORE_INCORRECT_LOCKFILE: '1' };

/** Gzipped bytes for static defaults and the provider, as in `npm run size`. */
const LIMIT = 3200;

let browser: Browser;
let kit: Project;
let apps: Project;

beforeAll(async () => {
  const fixture = (name: string) => join(import.meta.dirname, 'fixtures', name);
  browser = await launchBrowser();
  const components = readdirSync(join(root, 'stories/components')).filter((name) => name.endsWith('.tsx'));
  const index = [
    `export { OptionsProvider as Theme } from 'react-options-resolver';`,
    `export * from './Dot.js';`,
    ...components
      .map((file) => basename(file, '.tsx'))
      .map((name) => `export { ${name} } from './components/${name}.js';`),
  ];
  kit = await createProject({
    fixture: fixture('kit'),
    files: { 'src/index.ts': index.join('\n') },
    packages: ['react', 'react-dom', 'tailwind-merge', ...builders, ...webpack],
    installFlags: ['--save-dev'],
  });
  for (const name of ['components', 'sampleData.ts']) {
    await cp(join(root, 'stories', name), join(kit.dir, 'src', name), { recursive: true });
  }
  await kit.run('npm', [...install, '--save-dev', await packFolder(join(root, 'packages/tools'), kit.dir)]);
  await kit.run(kit.bin('vite'), ['build']);
  apps = await createProject({
    fixture: fixture('kitApps'),
    packages: ['react', 'react-dom', 'tailwind-merge', 'vite', 'next@16.5.3', ...webpack],
  });
  await apps.run('npm', [...install, await packFolder(kit.dir, apps.dir)]);
});
afterAll(() => Promise.all([browser?.close(), kit?.remove(), apps?.remove()]));

it.each([
  ['dist', undefined],
  ['by-tsup', ['tsup']],
  ['by-rollup', ['rollup', '--config']],
  ['by-webpack', ['webpack']],
])("the design system's build in %s leaves the checks to the app's mode", async (folder, command) => {
  if (command) await kit.run(kit.bin(command[0]), command.slice(1));
  const contents = `
    import { createElement } from 'react';
    import { renderToStaticMarkup } from 'react-dom/server.edge';
    import { Dot, ThemedPage } from './${folder}/index.js';
    console.log(renderToStaticMarkup(createElement(ThemedPage, { size: 'lg' })), renderToStaticMarkup(createElement(Dot, { tone: 1 })));
    process.exit();`;
  async function run(mode: string) {
    const define = { 'process.env.NODE_ENV': `"${mode}"` };
    const outfile = join(kit.dir, 'app.js');
    buildSync({ stdin: { contents, resolveDir: kit.dir }, bundle: true, minify: true, define, outfile });
    const code = await kit.read('app.js');
    return { ...(await kit.run(process.execPath, [outfile])), kept: ofTheKit.filter((text) => code.includes(text)) };
  }
  const development = await run('development');
  expect(development).toMatchObject({ kept: ofTheKit, stderr: expect.stringContaining('Dot: `tone` must be') });
  expect(development.stdout).toContain('Catalogue');
  expect(await run('production')).toEqual({ kept: [], stdout: development.stdout, stderr: '' });

  const { sourcesContent } = JSON.parse(await kit.read(`${folder}/${command ? 'index' : 'Dot'}.js.map`));
  expect(sourcesContent).toContain(await kit.read('src/Dot.tsx'));
});

/** Opens a page, uses it, and returns what it logged as errors and the scripts that it loaded. */
async function visit(url: string, expected = 0) {
  const { page, errors } = await openPage(browser, url);
  await expect.poll(() => page.locator('b').allTextContents()).toEqual(['loud', 'lound']);
  // A click before hydration is lost.
  const toggle = () => page.click('[role=switch]').then(() => page.getAttribute('[role=switch]', 'aria-checked'));
  await expect.poll(toggle).toBe('true');
  await expect.poll(() => errors.length).toBeGreaterThanOrEqual(expected);
  const urls = await page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
  await page.close();
  const scripts = await Promise.all(
    urls.filter((name) => name.endsWith('.js')).map(async (name) => (await fetch(name)).text()),
  );
  return { errors, scripts: scripts.sort().join('\n') };
}

function urlOf(server: Server) {
  onTestFinished(() => server.stop());
  return server.url;
}

async function buildByWebpack(mode: string, folder = mode) {
  await apps.run(apps.bin('webpack'), ['./main.js', '--mode', mode, '--output-path', folder]);
  await cp(join(apps.dir, 'index.html'), join(apps.dir, folder, 'index.html'));
  return serveFolder(join(apps.dir, folder));
}

/** Builds the app with the kit, and then with the plain page. */
async function buildBoth(build: (folder: string) => Promise<Server>) {
  const main = await apps.read('main.js');
  const withKit = urlOf(await build('with-kit'));
  await apps.write({ 'main.js': main.replace('./Page.js', './Plain.js') });
  return [withKit, urlOf(await build('plain').finally(() => apps.write({ 'main.js': main })))];
}

const startNext = (command: string) =>
  startServer((port) => [apps.bin('next'), command, '--hostname', host, '--port', port], {
    cwd: apps.dir,
    env: nextEnv,
  });

describe.each([
  {
    app: 'Vite',
    develop: () => startServer((port) => [apps.bin('vite'), '--host', host, '--port', port], { cwd: apps.dir }),
    ship: () =>
      buildBoth((folder) =>
        apps.run(apps.bin('vite'), ['build', '--outDir', folder]).then(() => serveFolder(join(apps.dir, folder))),
      ),
  },
  {
    app: 'webpack',
    develop: () => buildByWebpack('development'),
    ship: () => buildBoth((folder) => buildByWebpack('production', `webpack-${folder}`)),
  },
  {
    app: 'Next.js',
    develop: () => startNext('dev'),
    async ship() {
      await apps.run(apps.bin('next'), ['build'], nextEnv);
      const url = urlOf(await startNext('start'));
      return [url, `${url}/plain`];
    },
  },
])('a $app app', ({ app, develop, ship }) => {
  it('is told of wrong props in development, by a component that wrote no check too', async () => {
    const { errors } = await visit(urlOf(await develop()), 2);
    expect(errors.join()).toContain('Dot: `tone` must be "calm", "loud" or "only-allowed", but got "lound".');
    expect(errors.join()).toContain('Switch: `label` must be of type string, but got 7.');
  });

  it('has the same props in production, no checks, and pays for two flat components and the provider', async () => {
    const [withKit, plain] = await ship();
    const { errors, scripts } = await visit(withKit);
    expect(errors).toEqual([]);
    expect([...ofTheKit, ...ofTheLibrary].filter((text) => scripts.includes(text))).toEqual([]);
    const added = gzipSync(scripts, { level: 9 }).length - gzipSync((await visit(plain)).scripts, { level: 9 }).length;
    console.info(`${app}: ${added} gzipped bytes`);
    expect(added).toBeGreaterThan(1000);
    expect(added).toBeLessThanOrEqual(LIMIT);
  });
});
