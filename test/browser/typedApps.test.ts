// Apps whose own resolvers take their checks from their types, through the packed plugin.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Browser } from 'playwright-core';
import { launchBrowser, openPage } from '../support/browser.js';
import { install, packFolder } from '../support/pack.js';
import { createProject, root, type Project } from '../support/project.js';
import { host, startServer } from '../support/server.js';

const env = { NEXT_IGNORE_INCORRECT_LOCKFILE: '1' };

let browser: Browser;
let app: Project;

beforeAll(async () => {
  browser = await launchBrowser();
  app = await createProject({
    fixture: join(import.meta.dirname, 'fixtures/typedApp'),
    packages: ['react', 'react-dom', 'typescript', '@types/node', '@types/react', '@types/react-dom'].concat([
      'vite',
      '@vitejs/plugin-react',
      'vitest',
      'next@16.5.3',
    ]),
  });
  await app.run('npm', [...install, await packFolder(join(root, 'packages/tools'), app.dir)]);
});
afterAll(() => Promise.all([browser?.close(), app?.remove()]));

it('checks under Vitest', async () => {
  expect((await app.run(app.bin('vitest'), ['run'])).stdout).toContain('1 passed');
});

it.each([
  ['Vite', 'vite', ['--host', host]],
  ['Next.js with Turbopack', 'next', ['dev', '--turbopack', '--hostname', host]],
  ['Next.js with webpack', 'next', ['dev', '--webpack', '--hostname', host]],
])('a changed type reaches the running server of %s, from other files', async (_, command, args) => {
  const [tones, types] = await Promise.all(['src/tones.ts', 'src/types.ts'].map(app.read));
  onTestFinished(() => app.write({ 'src/tones.ts': tones, 'src/types.ts': types }));
  const server = await startServer((port) => [app.bin(command), ...args, '--port', port], { cwd: app.dir, env });
  onTestFinished(() => server.stop());
  const { page, errors } = await openPage(browser, server.url);
  onTestFinished(() => page.close());
  const expectReport = (values: string) =>
    expect.poll(() => errors.join()).toContain(`Tag: \`tone\` must be ${values}`);
  await expectReport('"calm" or "only-allowed"');

  // The component imports this file's values too.
  await app.write({ 'src/tones.ts': tones.replace('only-allowed', 'bold') });
  await expectReport('"calm" or "bold"');
  // And this one is in no bundle.
  await app.write({ 'src/types.ts': types.replace('[number]', `[number] | 'quiet'`) });
  await expectReport('"calm", "bold" or "quiet"');
});

it.each([
  ['Vite', 'vite', ['build'], 'dist'],
  ['Next.js with Turbopack', 'next', ['build', '--turbopack'], '.next/static'],
  ['Next.js with webpack', 'next', ['build', '--webpack'], '.next/static'],
])('a production build by %s has neither the checks nor the class', async (_, command, args, output) => {
  await app.run(app.bin(command), args, env);
  const files = readdirSync(join(app.dir, output), { recursive: true, encoding: 'utf8' }).filter((name) =>
    name.endsWith('.js'),
  );
  const scripts = files.map((name) => readFileSync(join(app.dir, output, name), 'utf8')).join();
  const texts = [
    'react-options-resolver.declaration',
    'is not a declared option',
    'getMissingOptions',
    'How much it stands out',
  ];
  expect(texts.filter((text) => scripts.includes(text))).toEqual(texts.slice(0, 1));
});
