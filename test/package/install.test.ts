import { existsSync } from 'node:fs';
import { cp, mkdtemp, readdir, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { transform } from 'esbuild';
import { parsePage } from '../docs/page.js';
import { createProject, root, run, type Project } from '../support/project.js';

const { examples } = await parsePage('README.md', await readFile(join(root, 'README.md'), 'utf8'));
// Node.js has no page to mount it in: test/browser/readme.test.ts runs it whole, with the plugin.
const example = examples.find(({ language }) => language === 'tsx')!.code.replace(/^createRoot.*/m, '');

const app = `
  import { renderToStaticMarkup } from 'react-dom/server';
  import { OptionsResolver, resolveProps } from 'react-options-resolver';
  import { Button } from './example.js';
  console.log(renderToStaticMarkup(<Button>Made outside</Button>));
  resolveProps(new OptionsResolver('Tag').setRequired('label'), {});
`;

async function compiledTo(format: 'esm' | 'cjs') {
  const compile = async (code: string) => (await transform(code, { loader: 'tsx', jsx: 'automatic', format })).code;
  return {
    [`${format}/package.json`]: JSON.stringify({ type: format === 'esm' ? 'module' : 'commonjs' }),
    [`${format}/example.js`]: await compile(example),
    [`${format}/app.js`]: await compile(app),
  };
}

/** Commits the checkout, with its uncommitted changes, to a new repository. */
async function commitCheckout(repository: string) {
  const { stdout } = await run('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], root);
  for (const file of stdout.split('\0').filter((file) => file && existsSync(join(root, file)))) {
    await cp(join(root, file), join(repository, file));
  }
  await run('git', ['init'], repository);
  await run('git', ['add', '.'], repository);
  await run('git', ['-c', 'user.name=test', '-c', 'user.email=test@example.com', 'commit', '-m', 'Test'], repository);
  return `git+${pathToFileURL(repository)}`;
}

describe.each(['a tarball', 'a git URL'])('installed from %s', (source) => {
  let project: Project;

  beforeAll(async () => {
    const repository = await mkdtemp(join(tmpdir(), 'options-resolver-git-'));
    try {
      project = await createProject({
        library: source === 'a git URL' ? await commitCheckout(repository) : undefined,
        packages: ['react', 'react-dom'],
        files: { ...(await compiledTo('esm')), ...(await compiledTo('cjs')) },
      });
    } finally {
      await rm(repository, { recursive: true, force: true });
    }
  });
  afterAll(() => project?.remove());

  it.each([
    ['import', ['esm/app.js']],
    ['require', ['cjs/app.js']],
    ['require, where it cannot load ES modules', ['--no-experimental-require-module', 'cjs/app.js']],
  ])("renders the README's Button, and reports a wrong prop, through %s", async (_, args) => {
    const { stdout, stderr } = await project.run('node', args);
    expect(stdout).toBe('<button data-size="medium">Made outside</button>\n');
    // Node.js follows an error's first line with its stack and its fields.
    expect(stderr.replace(/^[ }].*\n/gm, '').trim()).toBe('MissingOptionsError: Tag: `label` is required.');
  });

  it('holds the build, with every file that its exports name, and nothing else', async () => {
    const installed = join(project.dir, 'node_modules', 'react-options-resolver');
    expect((await readdir(installed)).sort()).toEqual(['LICENSE', 'README.md', 'dist', 'package.json']);
    const { exports } = JSON.parse(await readFile(join(installed, 'package.json'), 'utf8'));
    const named = JSON.stringify(exports).match(/\.\/dist\/[^"]+/g)!;
    expect(named.filter((file) => !existsSync(join(installed, file)))).toEqual([]);
  });

  it('brings no other package with it', async () => {
    const { packages } = JSON.parse(await project.read('package-lock.json'));
    expect(Object.keys(packages)).toEqual([
      '',
      ...['react', 'react-dom', 'react-options-resolver', 'scheduler'].map((name) => `node_modules/${name}`),
    ]);
  });
});
