import { SourceMap } from 'node:module';
import { join } from 'node:path';
import forRollup from 'react-options-resolver-tools/rollup';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { bundle, createProject, hasClass, root, tsconfig } from './support.js';

const imports = (entry = '') =>
  `import { computed, OptionsProvider, OptionsResolver, resolveProps, restOf, useResolvedProps, withOptions } from 'react-options-resolver${entry}';\n`;

const badge = `new OptionsResolver('Badge').setDefault('tone', 'calm').setAllowedValues('tone', ['calm', 'only-allowed']).setInfo('tone', 'How loud.')`;

/** What the plugin makes of a module, as Rollup would ask. */
const transform = (code, file = 'Box.tsx') => forRollup().transform.handler.call({ warn() {} }, code, join(root, file));

const build = (files, mode?, options?) =>
  bundle(createProject(typeof files === 'string' ? { 'index.tsx': files } : files), mode, options);

describe.each(['', '/lite'])('a chain of the entry "%s"', (entry) => {
  const component = `${imports(entry)} export const options = ${badge}; export const badge = (props) => resolveProps(options, props);`;

  it('brings neither the class nor its checks to production, and checks in development', async () => {
    const folder = createProject({ 'Badge.ts': component, 'index.ts': `export { badge } from './Badge.js';` });
    const { code, load } = await bundle(folder);
    expect(load().badge({ id: 1 })).toEqual({ tone: 'calm', id: 1 });
    expect([hasClass(code), /only-allowed|How loud/.test(code)]).toEqual([false, false]);

    const error = vi.spyOn(console, 'error').mockImplementation(() => {});
    onTestFinished(() => error.mockRestore());
    (await bundle(folder, 'development')).load().badge({ tone: 'shy' });
    expect(String(error.mock.calls[0])).toContain('`tone` must be "calm" or "only-allowed"');
  });

  it('costs nothing while its component is unused', async () => {
    const unused = `${component}
      const wrapped = options.extend('Wrapped').setDefault('gap', globalThis.theme.gap).setDefault('size', computed(() => 1));
      export const Wrapped = withOptions(() => null, wrapped);
      export const Inline = withOptions(() => null, new OptionsResolver('Inline').setDefault('a', 1));
      export function Hooked(props) { return useResolvedProps(wrapped, props).gap; }
      export const used = 1;`;
    const index = `export { used } from './all.js';`;
    const [whole, bare] = await Promise.all(
      [unused, 'export const used = 1;'].map((all) =>
        build({ 'all.ts': all, 'index.ts': index }, 'production', { minify: true, format: 'esm' }),
      ),
    );
    const shapeOf = (code) => code.replace(/import[^;]*"react[^;]*;/g, '').replace(/\b\w{1,2}\b/g, 'x');
    expect(shapeOf(whole.code)).toBe(shapeOf(bare.code));
  });

  it('keeps its methods where it escapes, over the declaration that the component uses', async () => {
    const { options, badge } = (await build(`${component} options.setDefault('size', 'md');`)).load();
    expect(options.getDefinedOptions()).toEqual(['tone', 'size']);
    expect(badge({})).toEqual({ tone: 'calm', size: 'md' });
  });

  it.each([
    ['a name', `import { options } from './Badge.js';`],
    ['a renamed export', `import { renamed as options } from './Badge';`],
    ['the default export', `import options from './Badge';`],
    ['an alias of the tsconfig', `import { options } from '@/Badge';`],
    ['a namespace', `import * as all from './Badge'; const options = all.options.extend();`],
  ])('is extended in another file with no class, by %s', async (_, line) => {
    const { code, load } = await build({
      'tsconfig.json': tsconfig({ paths: { '@/*': ['./*'] } }),
      'Badge.ts': `${component} export { options as renamed }; export default options;`,
      'index.ts': `${imports(entry)} ${line}
        const tag = options.extend('Tag').setOptions('inner', options);
        export const both = () => [resolveProps(tag, {}), resolveProps(options, {})];`,
    });
    expect(load().both()).toEqual([{ tone: 'calm', inner: { tone: 'calm' } }, { tone: 'calm' }]);
    expect(hasClass(code)).toBe(false);
  });
});

describe('the compiler', () => {
  it('leaves `validate` its checks in production, in an extension, a group and a wrapped component too', async () => {
    const { tag, Tag, check } = (
      await build({
        'Badge.ts': `${imports()} export const options = ${badge};`,
        'index.ts': `${imports()} import { options } from './Badge.js';
          export const tag = options.extend('Tag').setOptions('inner', options);
          export const Tag = withOptions(() => null, tag);
          const local = ${badge};
          export const check = (props) => resolveProps(local, props, { check: true, onIssue: 'throw' });`,
      })
    ).load();
    for (const resolver of [tag, Tag.resolver]) {
      expect(resolver.validate({ tone: 1, inner: { tone: 2 } }).issues.map(({ path }) => path.join())).toEqual([
        'tone',
        'inner,tone',
      ]);
    }
    expect(() => check({ tone: 1 })).toThrow('`tone` must be');
  });

  it('never lets `validate` pass data for a group whose checks are gone', async () => {
    const { page } = (
      await build({
        'link.ts': `${imports('/lite')} export const link = ${badge};`,
        'index.ts': `${imports()} import { link } from './link.js'; export const page = new OptionsResolver('Page').setOptions('link', link);`,
      })
    ).load();
    expect(() => page.validate({ link: { tone: 42 } })).toThrow(/checks/);
  });

  it.each([
    [`(group) => group.setDefault('a', 1)`, false],
    [`function (group, parent) { if (parent.off) return; group.define('a').default(1); }`, false],
    [`(group) => group.extend().setDefault('a', 1)`, true],
    [`(group, parent) => (parent.off ? undefined : other)`, true],
    [`() => other`, true],
  ])('brings the code that copies a resolver only for a group that may need it: %s', async (callback, copies) => {
    const { code, load } = await build(`${imports()} const other = new OptionsResolver().setDefault('a', 1);
      export const props = resolveProps(new OptionsResolver().setDefault('off', false).setOptions('inner', ${callback}), {});`);
    expect([load().props.inner, code.includes('function mergeDeclaration')]).toEqual([{ a: 1 }, copies]);
  });

  it("follows the library's names through a project's own re-exports", async () => {
    const { code, load } = await build({
      'library.ts': `export { OptionsResolver, resolveProps } from 'react-options-resolver';`,
      'barrel.ts': `export * from './library.js'; export * from './barrel.js';`,
      'index.ts': `import { OptionsResolver, resolveProps } from './barrel.js'; export const props = resolveProps(${badge}, {});`,
    });
    expect([load().props, hasClass(code)]).toEqual([{ tone: 'calm' }, false]);
  });

  it.each([
    [`export { OptionsProvider as Theme } from 'react-options-resolver';`, false],
    [`${imports()} export const App = () => <OptionsProvider defaults={{}}>a</OptionsProvider>;`, false],
    [`${imports()} export const App = () => <OptionsProvider check />;`, true],
    [`${imports()} export const App = (props) => <OptionsProvider {...props} />;`, true],
  ])('takes the provider with no checks, unless it may be asked for them: %#', async (source, hasChecks) => {
    expect((await build(source)).code.includes('is not a declared option')).toBe(hasChecks);
  });

  it.each([
    `class Uploader { setAllowedTypes() { return this; } } new Uploader().setAllowedTypes('png', 'gif').setDefault('a', 1);`,
    `import { OptionsResolver } from 'another-package'; new OptionsResolver().setAllowedTypes('a', 'int');`,
    `${imports()} function make(OptionsResolver) { return new OptionsResolver().setInfo('a', 'A'); }`,
    `${imports()} export const configure = (uploader) => uploader.setDefault('a', 1).setAllowedTypes('a', 'png');`,
    `import { schema } from 'zod'; schema.extend({}).setInfo('a', 'A').addRule(rule);`,
  ])('leaves alone what does not come from the library: %s', (source) => {
    expect(transform(source.replace('OptionsProvider, ', ''))).toBeUndefined();
  });

  it('lists what it leaves, with the place and the reason, and all of that works', async () => {
    const files = {
      'base.ts': `${imports()}export const base = ${badge};`,
      'barrel.ts': `export * from './base.js';`,
      'index.ts': `${imports()}import { base } from './barrel.js';
const items = (item) => item.setDefault('a', 1);
const named = new OptionsResolver().setOptions('items', items);
const passed = new OptionsResolver().setOptions('items', (item) => items(item));
export const effect = new OptionsResolver().setDefault('a', Math.abs(-1));
const far = base.extend();
const asked = new OptionsResolver().setDefault('a', 1);
asked.isDefined('a');
const shadow = (process) => new OptionsResolver().setDefault('a', process);
export const all = [resolveProps(named, {}), resolveProps(passed, {}), resolveProps(effect, {}), resolveProps(far, {}),
resolveProps(shadow(1), {})];`,
    };
    const { warnings, load } = await build(files, 'production', { plugin: { list: true } });
    expect(load().all).toEqual([{ items: { a: 1 } }, { items: { a: 1 } }, { a: 1 }, { tone: 'calm' }, { a: 1 }]);
    expect(warnings).toEqual([
      'index.ts:4:57 The resolver stays as written: this is no inline callback, and no resolver of this project.',
      'index.ts:5:74 The resolver stays as written: the callback does more with its resolver than call setters.',
      'index.ts:6:61 The resolver stays as written: this may have effects, and would run twice. Put it in a constant, or mark it `/* @__PURE__ */`.',
      'index.ts:7:13 This brings the class. Import it from the file that declares it, in the same package.',
      'index.ts:9:1 This use of the resolver needs its class.',
      'index.ts:10:29 The resolver stays as written: `process` is a variable of this file.',
      'index.ts:12:14 This resolveProps brings the class, as its resolver is not one that the plugin compiles.',
    ]);
    expect((await build(files)).warnings).toEqual([]);
  });

  it('drops a schema that is marked pure, and keeps the effects of any other argument', async () => {
    const { code, load } = await build(`${imports()} export const log = [];
      const note = (text) => (log.push(text), () => true);
      const options = new OptionsResolver().setDefined('a').setAllowedValues('a', /* @__PURE__ */ note('pure')).addRule(note('kept'));
      resolveProps(options, {});`);
    expect([load().log, hasClass(code)]).toEqual([['kept'], false]);
  });

  it('gives a component its `resolver` in development only', async () => {
    const folder = createProject({
      'index.tsx': `${imports()} import { forwardRef, memo } from 'react';
        const options = ${badge};
        export function Plain(props) { return useResolvedProps(options, props).tone; }
        export const Wrapped = memo(forwardRef((props, ref) => useResolvedProps(options, props).tone));
        const Inner = (props, ref) => useResolvedProps(options, props).tone;
        export const Outer = forwardRef(Inner) as never;
        export const Compound = Object.assign((props) => useResolvedProps(options, props).tone, { Item: Plain });
        export default forwardRef(function Unnamed(props, ref) { return useResolvedProps(options, props).tone; });
        export const Server = (props) => resolveProps(options, props).tone;
        export const useTone = (props) => useResolvedProps(options, props).tone;`,
    });
    const names = async (mode) =>
      Object.entries((await bundle(folder, mode)).load()).flatMap(([name, value]) =>
        value.resolver?.getInfo('tone') ? name : [],
      );
    expect(await names('development')).toEqual(['Compound', 'Outer', 'Plain', 'Server', 'Wrapped', 'default']);
    expect(await names('production')).toEqual([]);
  });

  it("keeps every check, in any mode, in Storybook's process", async () => {
    vi.stubEnv('STORYBOOK', 'true');
    onTestFinished(() => void vi.unstubAllEnvs());
    const { load } = await build(
      `${imports()} const options = ${badge}; export const Badge = (props) => useResolvedProps(options, props).tone;`,
    );
    expect(load().Badge.resolver.validate({ tone: 1 }).ok).toBe(false);
  });

  it('keeps directives and lines, maps every copy to the source, and leaves its own output alone', () => {
    const source = `'use client';\n${imports()}const r = new OptionsResolver()\n  .setInfo('a', 'A')\n  .setDefault('a', fallback);\nafter(r);`;
    const { code, map } = transform(source);
    const origins = [...code.matchAll(/fallback|after/g)].map(({ index }) => {
      const lines = code.slice(0, index).split('\n');
      const { originalLine, originalColumn } = new SourceMap(map).findEntry(lines.length - 1, lines.at(-1).length);
      return source.split('\n')[originalLine].slice(originalColumn);
    });
    expect(origins).toEqual(['fallback);', 'fallback);', 'fallback);', 'after(r);']);
    expect(code).toMatch(/^'use client';(\n.*){4}\nafter\(r\);$/);
    expect(transform(code)).toBeUndefined();
  });

  it.each([
    ['a byte-order mark and CRLF', (text) => `\uFEFF${text.replaceAll('\n', '\r\n')}`],
    ['no semicolons', (text) => text.replaceAll(';', '')],
    ["the plugin's own names", (text) => `${text}\nexport const create$ = 1, options$ = 2;`],
  ])('takes a file with %s', async (_, vary) => {
    const source = `${imports()}// A note.\nconst options = (${badge} as OptionsResolver)!; // Another.\nexport const props = resolveProps(options, {});\n`;
    const { code, load } = await build(vary(source));
    expect([load().props, hasClass(code)]).toEqual([{ tone: 'calm' }, false]);
  });
});
