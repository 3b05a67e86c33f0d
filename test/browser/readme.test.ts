// A newcomer follows the README: its first example and its Vite configuration, with the packed packages.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { launchBrowser, openPage } from '../support/browser.js';
import { install, packFolder } from '../support/pack.js';
import { createProject, root } from '../support/project.js';
import { host, startServer } from '../support/server.js';

const readme = readFileSync(join(root, 'README.md'), 'utf8');
const firstBlock = (language: string) => readme.match(new RegExp(`\`\`\`${language}\n([^]*?)\n\`\`\``))![1]!;

it("the README's example reports a wrong prop, with the component that wrote it", async () => {
  const project = await createProject({
    packages: ['react', 'react-dom', '@types/react', '@types/react-dom', 'vite'],
    files: {
      'index.html': '<div id="root"></div><script type="module" src="/main.tsx"></script>',
      'main.tsx': firstBlock('tsx'),
      'vite.config.js': firstBlock('js'),
      'tsconfig.json': JSON.stringify({ compilerOptions: { strict: true, jsx: 'react-jsx', module: 'preserve' } }),
    },
  });
  onTestFinished(project.remove);
  await project.run('npm', [...install, '--save-dev', await packFolder(join(root, 'packages/tools'), project.dir)]);
  const server = await startServer((port) => [project.bin('vite'), '--host', host, '--port', port], {
    cwd: project.dir,
  });
  onTestFinished(server.stop);
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());

  const { page, errors } = await openPage(browser, server.url);
  await page.locator('button[data-size="lagre"]').waitFor();
  const [message, owner] = errors.find((text) => text.includes('Button'))!.split('\n');
  expect(message).toBe(firstBlock('text output'));
  expect(owner).toMatch(/^\s+at Toolbar \(.*main\.tsx/);
});
