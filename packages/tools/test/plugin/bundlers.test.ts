import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import forEsbuild from 'react-options-resolver-tools/esbuild';
import forRollup from 'react-options-resolver-tools/rollup';
import { rollup } from 'rollup';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { bundle, createProject, hasClass } from './support.js';

const source = `import { OptionsResolver, resolveProps } from 'react-options-resolver';
  const options = new OptionsResolver().setDefault('tone', 'WORD');
  export const props = resolveProps(options, {});`;

describe('in esbuild', () => {
  /** Another plugin, which loads every script. */
  const replacing = () => ({
    name: 'replacing',
    setup: (build) =>
      build.onLoad({ filter: /(index|other)\.js$/ }, ({ path }) => ({
        contents: readFileSync(path, 'utf8').replace('WORD', 'replaced'),
      })),
  });
  const files = {
    'index.js': `${source} export { word } from './other.js';`,
    'other.js': `export const word = 'WORD';`,
  };

  it("uses the build's own loader for an ending", async () => {
    const folder = createProject({
      'index.js': `${source} export { b } from './b.js'; export const a = <a />;`,
      'b.js': 'export const b = <b />;',
    });
    const { code, load } = await bundle(folder, 'production', { loader: { '.js': 'jsx' } });
    expect([load().a.type, load().b.type, hasClass(code)]).toEqual(['a', 'b', false]);
  });

  it('works with a later plugin that loads the same files', async () => {
    const plugins = [forEsbuild(), replacing()];
    for (const { code, load, warnings } of await Promise.all(
      [1, 2].map(() => bundle(createProject(files), 'production', { plugins })),
    )) {
      expect([{ ...load() }, hasClass(code), warnings]).toEqual([
        { props: { tone: 'replaced' }, word: 'replaced' },
        false,
        [],
      ]);
    }
  });

  it('says so when an earlier plugin has shut it out', async () => {
    const { warnings } = await bundle(createProject(files), 'production', { plugins: [replacing(), forEsbuild()] });
    expect(warnings).toEqual([expect.stringMatching(/index\.js.* Another plugin has loaded this file/)]);
  });

  it('names the place in a file that does not parse', async () => {
    const folder = createProject({ 'index.js': `${source}\nconst = 1;` });
    await expect(bundle(folder)).rejects.toMatchObject({ warnings: [{ location: { line: 4, column: 6 } }] });
  });
});

describe('`include`', () => {
  async function build(include) {
    const names = ['src/a.js', 'src/server/b.js', 'src/[id]/c.js', 'src2/d.js'];
    const folder = createProject(Object.fromEntries(names.map((name) => [name, source])));
    const cwd = vi.spyOn(process, 'cwd').mockReturnValue(folder);
    onTestFinished(() => cwd.mockRestore());
    const warnings = [];
    const { cache } = await rollup({
      input: names.map((name) => join(folder, name)),
      external: [/^react/],
      plugins: [forRollup({ include: typeof include === 'function' ? include(folder) : include })],
      onwarn: ({ message }) => warnings.push(message),
    });
    const changed = cache.modules.filter(({ code }) => code !== source).map(({ id }) => id.at(-4));
    return { changed: changed.sort().join(''), warnings };
  }

  it.each([
    [undefined, 'abcd'],
    [['src'], 'abc'],
    ['./src/', 'abc'],
    [['src/**'], 'abc'],
    ['./src/*.js', 'a'],
    [['src/[id]'], 'c'],
    [(folder) => [join(folder, 'src/**')], 'abc'],
    [['src/**', '!src/server/**'], 'ac'],
    [['!src/server'], 'acd'],
  ])('as %j takes the files %s', async (include, changed) => {
    expect(await build(include)).toEqual({ changed, warnings: [] });
  });

  it('says so when it matches nothing', async () => {
    const complaint = expect.stringContaining('`include` matches no file with a resolver: ["lib"]');
    expect(await build(['lib'])).toEqual({ changed: '', warnings: [complaint] });
    const { warnings } = await bundle(createProject({ 'index.js': source }), 'production', {
      plugin: { include: ['lib'] },
    });
    expect(warnings).toEqual([complaint]);
  });

  it.each([[[]], [[/a/]], ['']])('refuses %j', (include) => {
    expect(() => forRollup({ include })).toThrow('takes folders or globs');
  });

  it('has no `exclude` beside it, and says so', () => {
    expect(() => forRollup({ exclude: ['src/old'] })).toThrow(
      "no option `exclude`. It takes `include`, where '!pattern'",
    );
  });

  it('does not send an import to the compiled form of a file that it leaves out', async () => {
    const folder = createProject({
      'base.js': `import { OptionsResolver } from 'react-options-resolver'; export const base = new OptionsResolver().setDefault('a', 1);`,
      'index.js': `import { base } from './base.js'; export const props = base.extend().resolve({});`,
    });
    const { load } = await bundle(folder, 'production', { plugin: { include: join(folder, 'index.js') } });
    expect(load().props).toEqual({ a: 1 });
  });
});
