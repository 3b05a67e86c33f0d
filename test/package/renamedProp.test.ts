// A design system and an app, each with the packed packages, go through a release that renames a prop.
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { install, packFolder } from '../support/pack.js';
import { createProject, root, type Project } from '../support/project.js';

const buttonWith = (declaration, label) => `
  import { OptionsResolver, useResolvedProps } from 'react-options-resolver';

  const options = new OptionsResolver('Button')${declaration};

  export function Button(props) {
    const resolved = useResolvedProps(options, props);
    return <button className={[resolved.size, resolved.variant ?? (resolved.primary ? 'solid' : 'ghost')].join(' ')}>{resolved.${label}}</button>;
  }`;

const sizes = (...values) => `.setDefault('size', 'md').setAllowedValues('size', ${JSON.stringify(values)})`;
const original = `.setRequired('text').setAllowedTypes('text', 'string').setDefined('primary')`;
const renamed = `
  .setRequired('label').setAllowedTypes('label', 'string').setDefined('variant')
  .setAlias('text', 'label').setDeprecated('text', 'acme-ui', '2.0')
  .setAlias('primary', 'variant', (isPrimary) => (isPrimary ? 'solid' : 'ghost')).setDeprecated('primary', 'acme-ui', '2.0')`;

const designSystem = {
  name: 'acme-ui',
  version: '1.0.0',
  type: 'module',
  exports: './dist/index.js',
  files: ['dist', 'options.json'],
};

const appFiles = {
  'eslint.config.js': `
    import optionsResolver from 'react-options-resolver-tools/eslint';
    const jsx = { files: ['**/*.jsx'], languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } } };
    export default [jsx, optionsResolver.configs.recommended];`,
  'src/app.jsx': `
    import { Button } from 'acme-ui';
    import { renderToStaticMarkup } from 'react-dom/server';
    console.log(renderToStaticMarkup(<Button text="Pay" primary size="sm" />));`,
};

let tarballs: string;
let tools: string;
let ui: Project;
let app: Project;

const pack = (folder: string) => packFolder(folder, tarballs);

const compile = (project: Project, source: string, out: string) =>
  project.run(project.bin('esbuild'), [source, '--jsx=automatic', `--outfile=${out}`]);

/** The exit code and the output of the installed command. */
async function command(project: Project, line: string) {
  const { stdout } = await project.run('sh', ['-c', `node_modules/.bin/options-resolver ${line} 2>&1; echo $?`]);
  const lines = stdout.trim().split('\n');
  return { code: Number(lines.pop()), output: lines.join('\n') };
}

/** Writes the design system's manifest, packs it, and installs it in the app. */
async function release(version: string): Promise<void> {
  expect(await command(ui, 'describe src --format json --out options.json')).toEqual({ code: 0, output: '' });
  await compile(ui, 'src/index.jsx', 'dist/index.js');
  await ui.write({ 'package.json': JSON.stringify({ ...designSystem, version }) });
  await app.run('npm', [...install, await pack(ui.dir)]);
}

async function render() {
  await compile(app, 'src/app.jsx', 'out/app.js');
  return app.run('node', ['out/app.js'], { NODE_ENV: 'development' });
}

beforeAll(async () => {
  tarballs = await mkdtemp(join(tmpdir(), 'options-resolver-'));
  tools = await pack(join(root, 'packages/tools'));
  const packages = [`react-options-resolver-tools@file:${tools}`, 'react', 'esbuild'];
  ui = await createProject({ packages });
  app = await createProject({ files: appFiles, packages: [...packages, 'react-dom', 'eslint'] });
});

afterAll(() => Promise.all([ui?.remove(), app?.remove(), rm(tarballs, { recursive: true, force: true })]));

it('a rename passes diff, a narrowing fails it, and eslint --fix moves an app to the new name', async () => {
  await ui.write({ 'src/index.jsx': buttonWith(original + sizes('xs', 'sm', 'md'), 'text') });
  await release('1.0.0');
  const html = '<button class="sm solid">Pay</button>\n';
  expect(await render()).toEqual({ stdout: html, stderr: '' });

  await ui.write({ 'src/index.jsx': buttonWith(renamed + sizes('xs', 'sm', 'md'), 'label') });
  expect(await command(ui, 'diff options.json src')).toEqual({
    code: 0,
    output: expect.stringContaining('compatible  Button: `text` is renamed to `label`, and stays as an alias.'),
  });
  await ui.write({ 'src/index.jsx': buttonWith(renamed + sizes('sm', 'md'), 'label') });
  expect(await command(ui, 'diff options.json src')).toEqual({
    code: 1,
    output: expect.stringContaining('breaking    Button: `size` no longer takes `"xs"`.'),
  });

  await release('2.0.0');
  expect(await render()).toEqual({ stdout: html, stderr: expect.stringContaining('`text` is deprecated') });
  await app.run(app.bin('eslint'), ['src', '--fix', '--max-warnings', '0']);
  expect(await app.read('src/app.jsx')).toContain('<Button label="Pay" variant="solid" size="sm" />');
  expect(await render()).toEqual({ stdout: html, stderr: '' });

  await app.write({ 'src/small.jsx': "import { Button } from 'acme-ui'; <Button size='xs' />;" });
  await expect(app.run(app.bin('eslint'), ['src'])).rejects.toThrow('`size` must be "sm" or "md", but got "xs"');
});

it('with no library installed, diff compares two manifests, and describe says what to install', async () => {
  const manifest = (names) =>
    JSON.stringify({ formatVersion: 1, components: { Tag: { options: names.map((name) => ({ name })) } } });
  const files = { 'old.json': manifest(['tone']), 'new.json': manifest([]), 'a.js': '' };
  const bare = await createProject({ files, library: tools });
  onTestFinished(bare.remove);
  expect(await command(bare, 'diff old.json new.json')).toEqual({
    code: 1,
    output: 'breaking    Tag: `tone` is gone.\n\n1 breaking.',
  });
  expect(await command(bare, 'describe a.js')).toEqual({
    code: 2,
    output: expect.stringContaining('Error: Cannot load react-options-resolver. Install'),
  });
});
