import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { createFolder, runCommand } from '../support/command.js';
import { componentsIn, describeFiles, IMPORTS } from '../support/describe.js';

const namesIn = async (files, args?) => Object.keys(await componentsIn(files, args));
const declaring = (name, chain = '') => `${IMPORTS}export const options = new OptionsResolver('${name}')${chain};`;
const defaultsOf = ({ options }) => Object.fromEntries(options.map((option) => [option.name, option.default]));

describe('describe finds', () => {
  it('the named resolvers that modules export, hold at .resolver or keep in a top-level constant', async () => {
    const names = await namesIn({
      'exported.ts': `${IMPORTS}
        declare const ambient: number;
        export default new OptionsResolver('Default');
        export const unnamed = new OptionsResolver();
        const kept: OptionsResolver = new OptionsResolver('Kept'), { inner } = { inner: kept.extend('Destructured') };
        export function make() { return new OptionsResolver('NeverMade'); } // No line end`,
      'held.js': `
        import { memo } from 'react';
        import { OptionsResolver, withOptions } from 'react-options-resolver';
        function Private() { return <b />; }
        Private.resolver = new OptionsResolver('Private');
        export const Menu = () => null;
        Menu.Item = withOptions(Private, new OptionsResolver('MenuItem'));
        export default memo(withOptions(Private, new OptionsResolver('InMemo')));`,
      'old.cjs': `const { OptionsResolver, resolveProps } = require('react-options-resolver');
        const configure = () => new OptionsResolver('Required');
        exports.render = (props) => resolveProps(configure, props);
        exports.options = new OptionsResolver('CommonJS');`,
    });
    expect(names).toEqual(['CommonJS', 'Default', 'Destructured', 'InMemo', 'Kept', 'MenuItem', 'Private', 'Required']);
  });

  it('the configure functions that are passed to the library, and calls no other function', async () => {
    const components = await componentsIn({
      'shared.ts': `export const shared = (resolver) => resolver.extend('Imported');`,
      'a.tsx': `
        import * as library from 'react-options-resolver';
        import { OptionsResolver, useResolvedProps as useProps, withOptions } from 'react-options-resolver';
        import { shared } from './shared';
        const base = new OptionsResolver();
        function hooked() { return base.extend('Hooked'); }
        const bySetting = (resolver) => void resolver.setDefault('size', 'md');
        export const unused = () => { throw new Error('Called'); };
        const resolveProps = (callback) => callback;
        export function A(props) {
          const own = 1;
          useProps(hooked as never, props);
          useProps(bySetting, props, { name: 'BySetting' });
          useProps(shared, props);
          useProps((resolver) => resolver.extend('Local').setDefault('a', own), props);
          resolveProps(unused);
          return library.resolveProps(() => base.extend('Inline'), props);
        }
        export const B = (unused) => useProps(unused, {});
        export const C = withOptions(A, () => base.extend('Wrapped'));
        A.resolver = unused;`,
    });
    expect(Object.keys(components)).toEqual(['BySetting', 'Hooked', 'Imported', 'Inline', 'Wrapped']);
    expect(defaultsOf(components.BySetting)).toEqual({ size: 'md' });
  });

  it('a field type and its component as one, where native props pass', async () => {
    const components = await componentsIn({
      'email.js': `import { createField, textType } from 'react-options-resolver/fields';
        export const emailType = textType.extend('EmailField', (resolver) => resolver.setDefault('type', 'email'));
        export const EmailField = createField(emailType);
        export const slugType = textType.extend('SlugField');`,
    });
    expect(components).toMatchObject({
      EmailField: { ancestors: ['Field', 'TextField'], extras: 'all' },
      SlugField: {},
    });
  });

  it('nothing in tests and stories, nor in what a module only imports', async () => {
    const broken = 'throw new Error("Loaded");';
    const files = {
      'base.js': declaring('Base'),
      'src/a.js': "import { options } from '../base.js'; export const a = options.extend('A');",
      'src/a.test.js': broken,
      'src/a.spec.tsx': broken,
      'src/a.stories.ts': broken,
      'src/__tests__/a.js': broken,
      'src/a.examples.js': broken,
      'src/__stories__/a.js': broken,
      'src/examples/a.js': broken,
      'src/testUtils.js': `import { render } from '@testing-library/react';\n${broken}`,
    };
    expect(await namesIn(files, ['src'])).toEqual(['A']);
  });

  it('one resolver that is reached twice, and two that are alike, once', async () => {
    const files = { 'a.js': declaring('A'), 'b.js': declaring('A'), 'index.js': "export * from './a.js';" };
    expect(await namesIn(files)).toEqual(['A']);
  });
});

describe('describe loads', () => {
  it('TypeScript with its paths, JSX, styles, images and packages that import styles', async () => {
    const { Card } = await componentsIn(
      {
        'tsconfig.json': '{ "compilerOptions": { "jsx": "preserve", "paths": { "@/*": ["./src/*"] } } } // A comment',
        'node_modules/widget/package.json': '{ "module": "index.js" }',
        'node_modules/widget/index.js': "import './widget.css'; export const gap = 4;",
        'src/sizes.ts': 'export enum Size { Small = "sm" }',
        'src/card.module.css':
          '/* .no */ .root { margin: 0.5em; background: url(a.png) } @media print { .wide:hover { top: 0 } }',
        'src/logo.png': '',
        'src/data.json': '{ "count": 2 }',
        'src/Card.tsx': `${IMPORTS}
          import { gap } from 'widget';
          import { Size } from '@/sizes';
          import './generated.scss';
          import styles, { wide } from './card.module.css';
          import logo from '@/logo.png';
          import Icon from './icon.svg?react';
          import { ReactComponent as Other } from './icon.svg';
          import data from './data.json';
          import { readFileSync } from 'node:fs';
          const bytes = readFileSync(new URL('./data.json', import.meta.url)).length;
          await Promise.resolve([<Icon />, <Other />]);
          export const card = new OptionsResolver('Card').setDefaults({
            gap, size: Size.Small, classes: [styles.root, styles.other, wide], listed: Object.keys(styles), logo,
            count: data.count, bytes, isDev: import.meta.env.DEV, icon: <b />,
          });`,
      },
      ['src'],
    );
    expect(defaultsOf(Card)).toEqual({
      gap: 4,
      size: 'sm',
      classes: ['root', 'other', 'wide'],
      listed: ['root', 'wide'],
      logo: 'logo.png',
      count: 2,
      bytes: 14,
      isDev: true,
      icon: { $type: 'element', name: 'b', value: {} },
    });
  });

  it("Babel's short form of exporting a default", async () => {
    const part = (name) => `${declaring(`${name}Part`)} export default options.extend('${name}');`;
    const index = "export A from './a';\nexport default, { options } from './b';";
    expect(await namesIn({ 'a.js': part('A'), 'b.js': part('B'), 'index.js': index }, ['index.js'])).toEqual([
      'A',
      'B',
      'BPart',
    ]);
  });

  it('the paths of a tsconfig that the nearest one refers to', async () => {
    const files = {
      'tsconfig.json': '{ "files": [], "references": [{ "path": "./tsconfig.app.json" }] }',
      'tsconfig.app.json': '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }',
      'src/a.ts': declaring('A'),
      'src/b.ts': "import { options } from '@/a'; export const b = options.extend('B');",
    };
    expect(await namesIn(files)).toEqual(['A', 'B']);
  });

  it('props types, from another file too, and warns of one that it cannot read', async () => {
    const files = {
      'tsconfig.json': '{ "compilerOptions": { "strict": true, "module": "preserve" } }',
      'props.ts': "export interface Props {\n/** Its height. */ size?: 'sm' | 'md'; at: [number, number] }",
      'a.ts': `${IMPORTS} import type { Props } from './props'; const a = new OptionsResolver<Props>('A');`,
    };
    expect((await componentsIn(files)).A.options).toMatchObject([
      { name: 'size', values: ['sm', 'md'], info: 'Its height.' },
      { name: 'at', shape: { text: '[number, number]' }, mustBeGiven: true },
    ]);
    expect((await describeFiles({ ...files, 'props.ts': '' })).stderr).toMatch(/^Warning: a\.ts:2:\d+ /);
  });

  it("no module that a '!pattern' names", async () => {
    const cwd = createFolder({ 'v1/a.js': declaring('A'), 'v2/a.js': declaring('A'), 'v2/old/b.js': 'throw 1;' });
    expect(await runCommand(['describe', 'v2', '!v2/old'], { cwd })).toMatchObject({ code: 0, stderr: '' });
    expect((await runCommand(['diff', 'v1', 'v2', '!**/old'], { cwd })).stdout).toBe('No changes.\n');
  });

  it("a module that needs a DOM, with the project's jsdom", async () => {
    const cwd = createFolder({ 'a.js': declaring('A', ".setDefault('tag', document.createElement('b').tagName)") });
    expect((await runCommand(['describe', 'a.js'], { cwd, env: { NODE_PATH: '' } })).stderr).toBe(
      'Error: Cannot load a.js: document is not defined. It needs a DOM as it loads: install jsdom.\n',
    );
    mkdirSync(join(cwd, 'node_modules'));
    symlinkSync(join(import.meta.dirname, '../../../../node_modules/jsdom'), join(cwd, 'node_modules/jsdom'));
    expect((await runCommand(['describe', 'a.js'], { cwd })).stdout).toContain('"B"');
  });

  it("each package's own paths, in a monorepo", async () => {
    const pack = (name) => ({
      [`${name}/tsconfig.json`]: '{ "files": [], "references": [{ "path": "./node.json" }, { "path": "./app.json" }] }',
      [`${name}/node.json`]: '{ "include": ["tools"], "compilerOptions": { "paths": { "@/*": ["./tools/*"] } } }',
      [`${name}/app.json`]: '{ "extends": "./base.json", "include": ["src"] }',
      [`${name}/base.json`]:
        '{ "compilerOptions": { "experimentalDecorators": true, "paths": { "@/*": ["./src/*"] } } }',
      [`${name}/tools/tokens.ts`]: "export const tone = 'wrong';",
      [`${name}/src/tokens.ts`]: `const seen = []; const note = (_, key) => void seen.push(key);
        class Tokens { @note ${name}() {} }
        export const [tone] = seen;`,
      [`${name}/src/logo.png`]: '',
      [`${name}/src/a.js`]: `${IMPORTS} import { tone } from '@/tokens'; import logo from '@/logo.png';
        export const options = new OptionsResolver('${name}').setDefaults({ tone, logo });`,
    });
    const { One, Two } = await componentsIn({ ...pack('One'), ...pack('Two') });
    expect([One, Two].map(defaultsOf)).toEqual(['One', 'Two'].map((tone) => ({ tone, logo: 'logo.png' })));
  });

  it('resolvers of the lite entry, with their checks', async () => {
    const { Tag } = await componentsIn({
      'a.js': `import { OptionsResolver } from 'react-options-resolver/lite';
        const tag = new OptionsResolver('Tag').setOptions('pad', (pad) => pad.setRequired('x').setAllowedTypes('x', 'int'));
        tag.setDefined('check').setAllowedValues('check', new OptionsResolver());`,
    });
    expect(Tag.options).toEqual([
      { name: 'pad', group: 'pad', mustBeGiven: true },
      { name: 'check', values: [{ $type: 'schema' }] },
    ]);
    expect(Tag.groups.pad.options[0].types).toEqual(['int']);
  });

  it('code that prints and leaves timers, and keeps its result clean', async () => {
    const noise = "console.log('one'); process.stdout.write('two\\n'); setInterval(() => {}, 1000);";
    const { code, stdout, stderr } = await describeFiles({ 'a.js': declaring('A') + noise }, ['.', '--format', 'json']);
    expect([code, stderr]).toEqual([0, 'one\ntwo\n']);
    expect(Object.keys(JSON.parse(stdout).components)).toEqual(['A']);
  });

  it('to the same bytes in any folder, order of paths and NODE_ENV', async () => {
    const source = (name) => `${IMPORTS} import logo from './logo.svg';
      function noop() {}
      export const options = new OptionsResolver('${name}').setDefaults({ noop, logo, since: new Date() });
      if (process.env.NODE_ENV !== 'production') options.setAllowedTypes('noop', 'function');`;
    const files = { 'a.js': source('B'), 'b.js': source('A'), 'logo.svg': '' };
    const moved = Object.fromEntries(Object.entries(files).map(([name, text]) => [`deep/er/${name}`, text]));
    const first = await describeFiles(files, ['a.js', 'b.js', '--format', 'json'], { NODE_ENV: 'development' });
    const second = await describeFiles(moved, ['deep/er/b.js', 'deep', '--format=json'], { NODE_ENV: 'production' });
    expect(second).toEqual(first);
    expect(first.stdout.match(/"name": "noop"/g)).toHaveLength(4);
  });
});

describe('describe fails, and writes no result,', () => {
  const good = { 'good.js': declaring('Good') };

  it.each([
    ['a syntax error', { 'b.ts': '\nconst = 1;' }, /^Error: Cannot load b\.ts:2:7: Unexpected token\n$/],
    [
      'a missing import',
      { 'b.js': "import './none.js';" },
      /^Error: Cannot load b\.js:1:8: Could not resolve "\.\/none\.js"\n$/,
    ],
    ['a module that throws', { 'b.js': 'throw new Error("No theme");' }, /^Error: Cannot load b\.js: No theme\n$/],
    [
      'an import that throws',
      { 'a.js': "import './b.js';", 'b.js': declaring('B', ".setAllowedTypes('x', 'int')") },
      /^Error: Cannot load b\.js, which a\.js imports: B: `x` is not a declared option\. Expected nothing\./,
    ],
    ['a module that exits', { 'b.js': 'process.exit(0);' }, /^Error: Cannot load b\.js: it ended the process/],
    [
      'a module that waits for ever',
      { 'b.js': 'await new Promise(() => {}); export {};' },
      /^Error: Cannot load b\.js: .* never comes/,
    ],
    [
      'a broken group',
      { 'b.js': declaring('B', ".setOptions('x', () => { throw new Error('No group'); })") },
      /^Error: Cannot describe b\.js: No group\n$/,
    ],
    [
      'two unlike resolvers of one name',
      { 'b.js': declaring('Good', ".setDefined('x')") },
      /^Error: Two different resolvers are named "Good", one in b\.js and one in good\.js\. Rename one\.\n$/,
    ],
    ['no resolver at all', { 'good.js': 'export const a = 1;' }, /^Error: Found no named resolver in \.\. A resolver/],
  ])('for %s', async (_, files, message) => {
    const cwd = createFolder({ ...good, ...files, 'out.txt': 'As it was' });
    const { code, stdout, stderr } = await runCommand(['describe', '.', '--out', 'out.txt'], { cwd });
    expect(stderr).toMatch(message);
    expect([code, stdout, readFileSync(join(cwd, 'out.txt'), 'utf8')]).toEqual([2, '', 'As it was']);
  });
});
