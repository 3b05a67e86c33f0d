import { cp } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { Project } from '../support/project.js';
import { migrateLibrary, runMigrate, type Migrated } from './library.js';

const fixtures = join(import.meta.dirname, 'fixtures');
const harness = ['esbuild@0.28.2', 'jsdom@29.1.1', 'prop-types@15.8.1'];

/** Its dependencies, but for Cozy's own and one that is not on npm. */
const ofCozy = `@babel/parser@7 @material-ui/core@4.12.3 @material-ui/lab@4.0.0-alpha.61 @popperjs/core@2.11.8
  classnames@2.5.1 cozy-device-helper@2.7.0 date-fns@1.30.1 filesize@8.0.7 hammerjs@2 lodash@4 mime-types@2.1.35
  node-polyglot@2.6.0 react-markdown@4.3.1 react-popper@2.3.0 react-remove-scroll@2.7.2 react-select@4.3.1
  react-swipeable-views@0.13.9 rooks@5.14.1`.split(/\s+/);
const notInstalled = `chart.js cozy-client cozy-harvest-lib cozy-intent cozy-interapp cozy-logger cozy-realtime
  cozy-sharing focus-trap-react intersection-observer mui-bottom-sheet react-chartjs-2 react-pdf react-redux
  react-router`.split(/\s+/);

async function unpackCozy(project: Project): Promise<string> {
  await project.run('npm', ['pack', 'cozy-ui@80.3.0', '--prefer-offline']);
  await project.run('tar', ['xzf', 'cozy-ui-80.3.0.tgz']);
  await cp(join(project.dir, 'package/assets'), join(project.dir, 'assets'), { recursive: true });
  await cp(join(project.dir, 'package/theme'), join(project.dir, 'theme'), { recursive: true });
  const { anything } = createRequire(join(project.dir, 'index.js'))('./bundle.cjs');
  const manifest = JSON.stringify({ exports: { '.': './index.js', './*': './index.js' } });
  for (const name of notInstalled) {
    await project.write({
      [`node_modules/${name}/index.js`]: anything,
      [`node_modules/${name}/package.json`]: manifest,
    });
  }
  // Its translations are looked for in an app's folder.
  await project.write({ 'src/locales/en.json': '{}' });
  return 'package/react';
}

/** What the command lists, and two stories need. */
async function compareMembers(project: Project): Promise<void> {
  const places = [
    ['migrated/popup/popup.js', 'this.props !== prevProps', 'prevProps'],
    ['migrated/list/list.js', 'nextProps !== this.props', 'nextProps'],
  ];
  for (const [file, listed, other] of places) {
    const compared = `Object.keys({...this.props, ...${other}}).some(key => this.props[key] !== ${other}[key])`;
    await project.write({ [file]: (await project.read(file)).replace(listed, compared) });
  }
}

describe.each([
  {
    name: 'ring-ui',
    packages: ['@jetbrains/ring-ui@4.2.19', 'angular@1.8.3'],
    unpack: async () => 'node_modules/@jetbrains/ring-ui/components',
    counts: /Converted 140 components .* Left 3 components unchanged. Listed 2 other places/,
    mendListed: compareMembers,
    examples: 161,
    needRemovedApis: 2,
    notLoaded: ['!*.examples.js', '!*-ng', '!angular*', '!landing*'],
    described: 128,
  },
  {
    name: 'cozy-ui',
    packages: ofCozy,
    unpack: unpackCozy,
    counts: /Converted 179 components .* Left 5 components unchanged.\n/,
    examples: 266,
    needRemovedApis: 0,
    notLoaded: ['!DialogCloseButton*'],
    described: 177,
  },
])('$name', ({ name, packages, unpack, counts, mendListed, examples, needRemovedApis, notLoaded, described }) => {
  let migrated: Migrated;
  let expected: Record<string, { html?: string; error?: string }>;

  async function render(sources: string, react: string): Promise<typeof expected> {
    await migrated.project.run('node', ['render.cjs', sources, react]);
    return JSON.parse(await migrated.project.read(`${sources}-${react}.json`));
  }

  const mounted = () => Object.keys(expected).filter((key) => expected[key].html !== undefined);
  async function differences(sources: string, react: string) {
    const renders = await render(sources, react);
    return mounted()
      .filter((key) => renders[key]?.html !== expected[key].html)
      .map((key) => ({ key, ...renders[key] }));
  }

  beforeAll(async () => {
    migrated = await migrateLibrary(name, [...harness, ...packages], {
      async unpack(project) {
        await cp(join(fixtures, 'examples'), project.dir, { recursive: true });
        return unpack(project);
      },
    });
    expected = await render('original', '18');
  });
  afterAll(() => migrated?.project.remove());

  test('one command converts it, and a second changes nothing', async () => {
    expect(migrated.report).toMatch(counts);
    expect(await runMigrate(migrated.project)).toContain('Converted 0 components in 0 files.');
  });

  test('on React 18 its examples are as they were', async () => {
    expect(mounted()).toHaveLength(examples);
    expect(await differences('migrated', '18')).toEqual([]);
  });

  test('built with the plugin, it is no larger', async () => {
    const sizeOf = async (...args: string[]) =>
      JSON.parse((await migrated.project.run('node', ['size.cjs', ...args])).stdout);
    const [before, after, without] = [
      await sizeOf('original'),
      await sizeOf('migrated', 'plugin'),
      await sizeOf('migrated'),
    ];
    console.log(name, { before, after, without });
    expect(after.minified).toBeLessThanOrEqual(before.minified);
    expect(after.gzipped).toBeLessThanOrEqual(before.gzipped * 1.01);
  });

  test('describe takes it, and reads nearly every prop', async () => {
    const { project } = migrated;
    const args = ['describe', 'migrated', ...notLoaded, '--format', 'json', '--out', 'options.json'];
    await project.run(project.bin('options-resolver'), args, { NODE_OPTIONS: '--require ./dom.cjs' });
    const components = Object.values(JSON.parse(await project.read('options.json')).components);
    const options = components.flatMap((component) => component.options);
    const unread = options.filter(({ validator }) => validator);
    console.log(`${name}: ${components.length} components, ${unread.length} of ${options.length} props unread`);
    expect(components.length).toBeGreaterThanOrEqual(described);
    expect(unread.length / options.length).toBeLessThan(0.05);
  });

  test('on React 19 they are as they were on 18, unless they need what React removed', async () => {
    console.log(`${name}: with no migration, ${(await differences('original', '19')).length} examples differ`);
    await mendListed?.(migrated.project);
    const removed = { error: expect.stringMatching(/^(render|unmountComponentAtNode) is not a function/) };
    expect(await differences('migrated', '19')).toMatchObject(Array(needRemovedApis).fill(removed));
  });
});
