import { readFileSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { join } from 'node:path';
import { build, transformSync } from 'esbuild';
import forEsbuild from 'react-options-resolver-tools/esbuild';
import stripChecks from 'react-options-resolver-tools/rollup';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { createFolder } from './support/command.js';

const CONDITION = "process.env.NODE_ENV !== 'production'";

/** What the plugin makes of a module, as Rollup would ask. */
function transform(code, file = 'src/Box.tsx', include = ['src/**']) {
  return stripChecks({ include }).transform.call({}, code, join(process.cwd(), file));
}

/** The code as an app's bundler leaves it. */
function folded(code, mode) {
  const define = { 'process.env.NODE_ENV': JSON.stringify(mode) };
  return transformSync(code, { loader: 'tsx', define, minifySyntax: true, minifyWhitespace: true }).code;
}

function expectStripped(source, expected) {
  const { code } = transform(source);
  expect(folded(code, 'production')).toBe(folded(expected, 'production'));
  expect(folded(code, 'development')).toBe(folded(source, 'development'));
}

describe('stripChecks', () => {
  it('writes the condition around each outermost chain', () => {
    expect(transform(`const a = base.extend().setInfo('a', 'A');`).code).toBe(
      `const a = (${CONDITION} ? base.extend().setInfo('a', 'A') : base.extend());`,
    );
  });

  it.each([
    [
      'every check of a resolver',
      `export const r = new OptionsResolver('Box').setDefault('a', 1).setAllowedTypes('a', 'int').addAllowedTypes('a', [Date])
        .setAllowedValues('a', [1, (v) => check(v)]).addAllowedValues('a', [...SIZES, ...Object.keys(theme.sizes)] as const)
        .setInfo('a', \`Of \${unit}.\`).setAlias('b', 'a').setDeprecated('b', 'ui', '2').addRule(rule).setRequired('c');`,
      `export const r = new OptionsResolver('Box').setDefault('a', 1).setAlias('b', 'a').setRequired('c');`,
    ],
    [
      "define's checks",
      `use(r.define('a').default(1).allowedTypes('int').allowedValues(1, 2).info('A').define('b').deprecated('ui', '2').end().setInfo('b', 'B'));`,
      `use(r.define('a').default(1).define('b').end());`,
    ],
    [
      'the chains of groups',
      `use(r.setOptions('a', (a) => a.setInfo('x', 'X').setOptions('b', (b) => b.addRule(rule))).setAllowedTypes('a', 'null'));`,
      `use(r.setOptions('a', (a) => a.setOptions('b', (b) => b)));`,
    ],
    [
      'statements, with no semicolons',
      `export function configure(r) {\n r.setDefault('a', 1)\n r.setInfo('a', 'A')\n r.extend().setInfo('a', 'B').name = 1\n if (x) r.addRule(rule)\n}`,
      `export function configure(r) {\n r.setDefault('a', 1)\n r.extend().name = 1\n x\n}`,
    ],
    [
      'past comments, parentheses and casts',
      `use(((r.setDefined<P>('a') /* a.b */) // c.d\n .setInfo('a', 'A') as R).setAllowedTypes('a', 'int').extend());`,
      `use(r.setDefined('a').extend());`,
    ],
    ['a schema that is marked pure', `use(r.setAllowedValues('a', /* @__PURE__ */ z.url()));`, `use(r);`],
  ])('strips %s', (_, source, expected) => expectStripped(source, expected));

  it.each([
    ['other uses of `info`', `console.info('a'); logger.child().info('a'); r.define('a').end().info('a');`],
    ["other objects' methods", `sheet.addRule(rule); props.setInfo('a', b); form.setDefault('a').setInfo(user);`],
    [
      'arguments that may have effects',
      `r.setAllowedValues('a', load()).setInfo('a', (count++, 'A')).addRule(new Rule());`,
    ],
    ['the rest of a list that has such an argument', `r.setAllowedValues('a', [1]).addAllowedValues('a', load());`],
    ['a chain that validates', `base.extend().setAllowedTypes('a', 'int').validate(input);`],
    ['a file with its own `process`', `const process = {}; r.setAllowedTypes('a', 'int');`],
  ])('leaves %s', (_, source) => {
    expect(transform(source)).toBeFalsy();
  });

  it('keeps an unused chain that is marked pure droppable', () => {
    const { code } = transform(
      `/* @__PURE__ */ r.setDefault('a', 1).setInfo('a', 'A'); use(/* #__PURE__ */ r.extend().addRule(f));`,
    );
    expect(folded(code, 'production')).toBe('use(r.extend());\n');
    expect(code.match(/__PURE__/g)).toHaveLength(4);
  });

  it('maps both copies, and the code after them, to the source', () => {
    const source = `const r = base\n  .setInfo('a', 'A')\n  .setDefault('a', fallback);\nafter();`;
    const { code, map } = transform(source);
    const origins = [...code.matchAll(/fallback|after/g)].map(({ index }) => {
      const lines = code.slice(0, index).split('\n');
      const { originalLine, originalColumn } = new SourceMap(map).findEntry(lines.length - 1, lines.at(-1).length);
      return source.split('\n')[originalLine].slice(originalColumn);
    });
    expect(origins).toEqual(['fallback);', 'fallback);', 'after();']);
    expect(map.sourcesContent).toEqual([source]);
  });

  it.each([
    `import { computed } from 'react-options-resolver'; use(computed);`,
    `import * as all from 'react-options-resolver/core'; use(all);`,
    `export { OptionsProvider } from 'react-options-resolver';`,
    `export * from 'react-options-resolver/prop-types';`,
    `const all = require('react-options-resolver');`,
    `await import('react-options-resolver/fields');`,
  ])('refuses %s', (line) => {
    expect(() => transform(`\n${line}`)).toThrow(
      /Box\.tsx:2 imports 'react-options-resolver.*Import from 'react-options-resolver\/lite'/,
    );
  });

  it("takes the root entry's types", () => {
    const source = `
      import type { Issue } from 'react-options-resolver';
      import { type OwnOf, InputOf } from 'react-options-resolver';
      export type { OutputOf } from 'react-options-resolver';
      export interface Props extends InputOf<R> { more: InputOf<R> }
      declare module 'react-options-resolver' {}`;
    expect(transform(source)).toBeFalsy();
  });

  it('touches only the files that `include` names', () => {
    const strips = (file, include) => !!transform(`r.setAllowedTypes('a', 'int');`, file, include);
    expect([
      strips('src/a.js', './src/*.js'),
      strips('src/a.ts?v=1', [join(process.cwd(), 'src/**')]),
      strips('lib/a.js', ['src/**']),
      strips('src/a.css', ['src/**']),
      strips('src/server/a.js', ['src/**', '!src/server/**']),
      strips('node_modules/ui/a.js', ['**/*.js']),
    ]).toEqual([true, true, false, false, false, false]);
  });

  it("does nothing in Storybook's process", () => {
    vi.stubEnv('STORYBOOK', 'true');
    onTestFinished(() => vi.unstubAllEnvs());
    expect(transform(`r.setAllowedTypes('a', 'int');`)).toBeFalsy();
  });

  it('names a missing `include`, and a file that does not parse', () => {
    for (const options of [undefined, {}, { include: [] }, { include: [/a/] }]) {
      expect(() => stripChecks(options)).toThrow('stripChecks needs the globs');
    }
    expect(() => transform('const = 1')).toThrow(/Box\.tsx:1:7 does not parse: Unexpected token/);
  });

  it('leaves the example design system its props, in esbuild', async () => {
    const root = join(import.meta.dirname, '../../..');
    const source = readFileSync(join(root, 'stories/components/Menu.tsx'), 'utf8');
    const folder = createFolder({
      'Menu.tsx': source.replace(/'react-options-resolver'/, "'react-options-resolver/lite'"),
    });
    const { outputFiles } = await build({
      entryPoints: [join(folder, 'Menu.tsx')],
      plugins: [forEsbuild({ include: [`${folder}/**`] })],
      platform: 'neutral',
      write: false,
    });
    const calls = (code) => new Set(code.match(/\.(set|add)[A-Z]\w+/g));
    const [whole, stripped] = ['development', 'production'].map((mode) => calls(folded(outputFiles[0].text, mode)));
    expect(whole).toEqual(calls(source));
    expect(stripped).toEqual(new Set([...whole].filter((call) => !/Allowed|Info|Deprecated|Rule/.test(call))));
    expect(stripped.size).toBeLessThan(whole.size);
  });
});
