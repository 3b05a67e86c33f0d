// A design system on the lite entry, built with the plugin and packed, in three apps that configure nothing.
import { readdirSync, readFileSync } from 'node:fs';
import { cp } from 'node:fs/promises';
import { join } from 'node:path';
import { transformSync } from 'esbuild';
import type { Browser } from 'playwright-core';
import { launchBrowser, openPage } from '../support/browser.js';
import { install, packFolder } from '../support/pack.js';
import { createProject, root, type Project } from '../support/project.js';
import { host, serveFolder, startServer, type Server } from '../support/server.js';

const webpack = ['webpack@5.114.2', 'webpack-cli@7.3.3'];
const ofTheKit = ['only-allowed', 'How much it stands out', 'The diameter of the dot'];
const ofTheLibrary = [
  'is not a declared option',
  'is passed on as an extra',
  'InvalidOptionsError',
  'This resolver is locked',
];
const nextEnv = { NEXT_IGNORE_INCORRECT_LOCKFILE: '1' };

let browser: Browser;
let kit: Project;
let apps: Project;

beforeAll(async () => {
  const fixture = (name: string) => join(import.meta.dirname, 'fixtures', name);
  browser = await launchBrowser();
  kit = await createProject({
    fixture: fixture('kit'),
    packages: ['react', 'tsup', 'typescript', 'vite', 'rollup', ...webpack],
    installFlags: ['--save-dev'],
  });
  await kit.run('npm', [...install, '--save-dev', await packFolder(join(root, 'packages/tools'), kit.dir)]);
  await kit.run(kit.bin('tsup'));
  apps = await createProject({
    fixture: fixture('kitApps'),
    packages: ['react', 'react-dom', 'vite', 'next@16.5.3', ...webpack],
  });
  await apps.run('npm', [...install, await packFolder(kit.dir, apps.dir)]);
});
afterAll(() => Promise.all([browser?.close(), kit?.remove(), apps?.remove()]));

it.each([
  ['dist', undefined],
  ['by-vite', ['vite', 'build']],
  ['by-rollup', ['rollup', '--config']],
  ['by-webpack', ['webpack']],
])("the design system's build in %s leaves the choice to the app", async (folder, command) => {
  if (command) await kit.run(kit.bin(command[0]), command.slice(1));
  const code = await kit.read(`${folder}/index.js`);
  const kept = (mode: string) => {
    const folded = transformSync(code, { minify: true, define: { 'process.env.NODE_ENV': `"${mode}"` } }).code;
    return ofTheKit.filter((text) => folded.includes(text));
  };
  expect([kept('development'), kept('production')]).toEqual([ofTheKit, []]);
  if (!command) return;
  const { sourcesContent } = JSON.parse(await kit.read(`${folder}/index.js.map`));
  expect(sourcesContent).toContain(await kit.read('src/index.js'));
});

/** Opens the app, sees its badges, and returns what it logged as errors. */
async function errorsOf(server: Server, expected: number) {
  onTestFinished(() => server.stop());
  const { page, errors } = await openPage(browser, server.url);
  await expect.poll(() => page.locator('b').allTextContents()).toEqual(['loud 8', 'lound 8']);
  await expect.poll(() => errors.length).toBeGreaterThanOrEqual(expected);
  await page.close();
  return errors;
}

function scriptsIn(folder: string) {
  const files = readdirSync(join(apps.dir, folder), { recursive: true, encoding: 'utf8' });
  return files
    .flatMap((file) => (file.endsWith('.js') ? readFileSync(join(apps.dir, folder, file), 'utf8') : []))
    .join();
}

async function buildByWebpack(mode: string) {
  const folder = `webpack-${mode}`;
  await apps.run(apps.bin('webpack'), ['./main.js', '--mode', mode, '--output-path', folder]);
  await cp(join(apps.dir, 'index.html'), join(apps.dir, folder, 'index.html'));
  return serveFolder(join(apps.dir, folder));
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
    ship: () => apps.run(apps.bin('vite'), ['build']).then(() => serveFolder(join(apps.dir, 'dist'))),
    output: 'dist',
  },
  {
    app: 'webpack',
    develop: () => buildByWebpack('development'),
    ship: () => buildByWebpack('production'),
    output: 'webpack-production',
  },
  {
    app: 'Next.js',
    develop: () => startNext('dev'),
    ship: () => apps.run(apps.bin('next'), ['build'], nextEnv).then(() => startNext('start')),
    output: '.next/static',
  },
])('a $app app', ({ develop, ship, output }) => {
  it('reports a wrong prop in development', async () => {
    const errors = await errorsOf(await develop(), 1);
    expect(errors.join()).toContain('Badge: `tone` must be "calm", "loud" or "only-allowed", but got "lound".');
  });

  it('has the same props in production, and none of the messages', async () => {
    expect(await errorsOf(await ship(), 0)).toEqual([]);
    const scripts = scriptsIn(output);
    expect(scripts).toContain('react-options-resolver.declaration');
    expect([...ofTheKit, ...ofTheLibrary].filter((text) => scripts.includes(text))).toEqual([]);
  });
});
