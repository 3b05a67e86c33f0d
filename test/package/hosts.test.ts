// Tools that load or compile the package in a way of their own.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { packFolder } from '../support/pack.js';
import { createProject, root, type Project } from '../support/project.js';

const versionOf = (name: string) =>
  JSON.parse(readFileSync(join(root, 'node_modules', name, 'package.json'), 'utf8')).version;

let project: Project;

beforeAll(async () => {
  project = await createProject({
    files: { 'package.json': '{ "name": "app", "private": true }' },
    packages: [
      ...['react', 'react-dom', '@types/react', '@testing-library/react', '@testing-library/dom', 'typescript@5.9.3'],
      ...[
        'jest@30.5.2',
        'jest-environment-jsdom@30',
        '@babel/core@7',
        'babel-plugin-react-compiler@1.0.0',
        'pnpm@10.34.10',
      ],
    ],
  });
});
afterAll(() => project?.remove());

it('Jest loads each entry, and can match and print `options`', async () => {
  await project.write({
    'entries.test.js': `
      const { OptionsResolver } = require('react-options-resolver');

      test.each(['lite', 'core', 'fields', 'fields/core', 'prop-types', 'json-schema', 'catalog'])('%s', (entry) => {
        expect(Object.keys(require('react-options-resolver/' + entry))).not.toEqual([]);
      });

      test('options', () => {
        const normalizer = jest.fn();
        new OptionsResolver().setDefault('a', 1).setNormalizer('a', normalizer).resolve();
        expect(normalizer).toHaveBeenCalledWith(expect.anything(), 1);
        expect(() => expect(normalizer).toHaveBeenCalledWith({ a: 2 }, 2)).toThrow('toHaveBeenCalledWith');
      });

      test("an instance from outside Jest's sandbox", () => {
        const resolver = new OptionsResolver().setDefined('since').setAllowedTypes('since', Date);
        const since = require('node:vm').runInNewContext('new Date()');
        expect(resolver.validate({ since }).issues).toEqual([]);
      });
    `,
  });
  const { stderr } = await project.run(project.bin('jest'), ['--runInBand', 'entries']);
  expect(stderr).toMatch(/Tests: +9 passed, 9 total/);
});

it('a component that the React Compiler has memoized follows its props and its theme', async () => {
  await project.write({
    'Badge.js': `
      import { createElement } from 'react';
      import { computed, OptionsResolver, restOf, useResolvedProps } from 'react-options-resolver';

      const badgeOptions = new OptionsResolver('Badge')
        .setDefaults({ tone: 'calm', dots: computed(({ tone }) => tone.length) })
        .allowRestProps();

      export function Badge(props) {
        const resolved = useResolvedProps(badgeOptions, props);
        return createElement('b', restOf(badgeOptions, resolved), resolved.tone + resolved.dots);
      }
    `,
    'compile.js': `
      const plugins = [['babel-plugin-react-compiler', { panicThreshold: 'all_errors' }]];
      const { code } = require('@babel/core').transformFileSync('Badge.js', { plugins });
      require('node:fs').writeFileSync('compiled.mjs', code);
    `,
    'compiled.test.js': `
      /** @jest-environment jsdom */
      const { render } = require('@testing-library/react');
      const { createElement: h } = require('react');
      const { OptionsProvider } = require('react-options-resolver');
      const { Badge } = require('./compiled.js');

      test('renders', () => {
        const view = render(null);
        const html = (theme, props) => {
          view.rerender(h(OptionsProvider, { defaults: { Badge: theme } }, h(Badge, props)));
          return view.container.innerHTML;
        };
        expect([html({}, {}), html({}, { id: 'a' }), html({ tone: 'shrill' }, { id: 'a' }), html({}, { dots: 1 })]).toEqual([
          '<b>calm4</b>', '<b id="a">calm4</b>', '<b id="a">shrill6</b>', '<b>calm1</b>',
        ]);
      });
    `,
  });
  await project.run('node', ['compile.js']);
  expect(await project.read('compiled.mjs')).toContain('react/compiler-runtime');
  await project.run(join(root, 'node_modules/.bin/esbuild'), ['compiled.mjs', '--format=cjs', '--outfile=compiled.js']);
  const { stderr } = await project.run(project.bin('jest'), ['--runInBand', 'compiled']);
  expect(stderr).toMatch(/Tests: +1 passed, 1 total/);
});

const strict = ['--strict', '--noEmit', '--skipLibCheck', '--target', 'es2022'];

it('each entry has its types with `moduleResolution: node`', async () => {
  const { exports } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  const entries = Object.keys(exports).filter((path) => !/package\.json|manager/.test(path));
  await project.write({
    'old.ts': `
      ${entries.map((path, index) => `import * as entry${index} from 'react-options-resolver${path.slice(1)}';`).join('\n')}
      import { OptionsResolver } from 'react-options-resolver/core';
      // @ts-expect-error
      new OptionsResolver().setDefault('a', 1).resolve({ a: 'text' });
    `,
  });
  const { stdout } = await project.run(project.bin('tsc'), [...strict, '--moduleResolution', 'node', 'old.ts']);
  expect(stdout).toBe('');
});

it("React's types are found in a pnpm workspace that hoists nothing", async () => {
  const dependencies = {
    'react-options-resolver': `file:${await packFolder(root, project.dir)}`,
    react: versionOf('react'),
    '@types/react': versionOf('@types/react'),
  };
  // Apart from the project, whose own node_modules the compiler would find on its way up.
  const workspace = await createProject({ files: { 'pnpm-workspace.yaml': 'packages: [ui]\nhoist: false\n' } });
  onTestFinished(() => workspace.remove());
  await workspace.run('rm', ['-r', 'node_modules']);
  await workspace.write({
    'package.json': '{}',
    'ui/package.json': JSON.stringify({ name: 'ui', dependencies }),
    'ui/index.ts': `
      import { OptionsResolver } from 'react-options-resolver';
      // @ts-expect-error
      new OptionsResolver().setDefined('icon').setAllowedTypes('icon', 'element').resolve({ icon: 1 });
    `,
  });
  await workspace.run(project.bin('pnpm'), ['install', '--no-frozen-lockfile', '--store-dir', 'store']);
  const { stdout } = await workspace.run(project.bin('tsc'), [...strict, '--module', 'nodenext', 'ui/index.ts']);
  expect(stdout).toBe('');
});
