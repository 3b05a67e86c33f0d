// What a prop's type lets through. The compiler is the judge: React reports just the values that it refuses.
import { join } from 'node:path';
import ts from 'typescript';
import { expect, it } from 'vitest';
import { bundle, createProject, tsconfig } from './support.js';

const declarations = `
  import { createElement, Fragment, memo } from 'react';
  import type { ComponentProps, ComponentType, CSSProperties, ElementType, ReactElement, ReactNode, Ref } from 'react';
  import { OptionsResolver, resolveProps } from 'react-options-resolver';
  enum Level { Low, High }
  enum Tone { Calm = 'calm' }
  interface Item { label: string; items?: Item[] }
  type Json = string | number | null | Json[] | { [key: string]: Json };
  interface Endless<T> { value: T; next?: Endless<T[]> }
  class Point { get x() { return 1; } }
  class Secret { private key = 1; x = 1; }
  export interface Variants { soft: true }
  const SIZES = ['sm', 'md'] as const;
  const View = memo(() => null);
  const portal = { $$typeof: Symbol.for('react.portal'), key: null } as unknown as import('react').ReactPortal;`;

/** A type; values that pass everywhere; values that only React takes; values that are wrong. */
const cases = [
  [`'sm' | 1 | true | null`, [`'sm'`, '1', 'true', 'null'], [], [`'md'`, '2', 'false']],
  ['(typeof SIZES)[number]', [`'md'`], [], [`'lg'`]],
  ['number', ['NaN', '-0.5'], [], [`'1'`, 'null']],
  ['boolean | bigint', ['false', '1n'], [], ['0']],
  ['-1n', ['-1n'], [], ['1n']],
  [`'sm' | (string & {})`, [`'sm'`, `'any'`], [], ['1']],
  [`string & { __brand: 'id' }`, [], [`'a' as string & { __brand: 'id' }`], ['1']],
  [`{ id: 1 } & { __brand: 'row' }`, [], [`{ id: 1 } as { id: 1 } & { __brand: 'row' }`], ['{ id: 2 }']],
  ['Level', ['Level.High'], ['3 as number'], [`'Low'`]],
  ['Tone', ['Tone.Calm'], [], [`'loud'`]],
  [
    '`${number}px`',
    [`'1.5px'`, `'-1e3px'`, `'.5px'`, `'0x1Fpx'`, '`${NaN as number}px` as const'],
    [],
    [`'px'`, `'apx'`, `'1pxs'`],
  ],
  ['`#${string}.${string}`', [`'#.'`, `'#a.b.c\\n'`], [], [`'#ab'`, `'a#.'`]],
  ['`${string}-${number}`', [`'a-1'`], [], [`'a-b'`]],
  ['Uppercase<string>', [], [`'A'`], ['1']],
  ['readonly (string | undefined)[]', ['[]', `['a', undefined]`], [], [`'a'`, '[1]']],
  ['[string, number?, ...boolean[]]', [`['a']`, `['a', 1, true, false]`], [], ['[]', `['a', 'b']`, `['a', 1, 1]`]],
  ['[...string[], number]', [], [`['a', 1]`], ['[true]']],
  ['Record<string, number>', ['{}', '{ a: 1 }'], [], [`{ a: 'b' }`, '1']],
  [`Partial<Record<'a' | 'b', 1>>`, ['{ b: 1 }'], [], ['{ a: 2 }']],
  ['{ x: number }', ['{ x: 1 }'], ['new Point()', '(() => ({ x: 1, y: 2 }))()'], ['{}', `{ x: '1' }`]],
  ['Secret', [], ['new Secret()'], ['1']],
  ['Item', [`{ label: 'a', items: [{ label: 'b', items: [] }] }`], [], [`{ label: 'a', items: [{ label: 1 }] }`]],
  ['Json', [`{ a: [1, { b: null }] }`], [], ['{ a: [true] }']],
  ['Endless<1>', ['{ value: 1, next: { value: [1] } }'], [], ['{ value: 1, next: { value: 1 } }']],
  [`{ kind: 'a'; n: number } | { kind: 'b'; s: string }`, [`{ kind: 'b', s: '' }`], [], [`{ kind: 'a', s: '' }`]],
  ['{ length: number }', ['{ length: 1 }'], [`'text'`, '[]', '() => {}'], ['1']],
  ['Iterable<string>', [], [`'text'`, `new Set(['a'])`, `['a']`], ['1']],
  ['{}', ['{}'], ['0', `''`, '[]', '() => {}'], ['null']],
  ['object', [], ['{}', '[]', '() => {}'], ['1']],
  ['unknown', [], ['null', '1'], []],
  ['Date', [], ['new Date()'], [`'2030-01-01'`]],
  ['(text: string) => void', ['() => {}'], [], [`'f'`, '{}']],
  ['ReactNode', ['null', `['a', 1, createElement('b')]`, 'portal'], [], ['{ a: 1 }', '() => null']],
  ['ReactNode | (() => ReactNode)', ['() => null', `'a'`], [], ['{ a: 1 }']],
  ['ReactElement', [`createElement('b')`], ['portal'], [`'a'`]],
  ['ComponentType', ['() => null'], ['View', 'Fragment'], [`'div'`]],
  ['ElementType', [], [`'script'`, 'View'], ['1']],
  ['Ref<HTMLElement>', ['null', '() => {}'], ['{ current: null }'], [`'name'`]],
  ['CSSProperties', [], [`{ color: 'red' }`], [`'color: red'`]],
  [
    `ComponentProps<'input'> & { own?: 1 }`,
    ['{ own: 1 }'],
    [`{ dangerouslySetInnerHTML: { __html: '' } }`],
    ['{ own: 2 }'],
  ],
  ['keyof Variants', [`'soft'`], [`'added by an app' as 'soft'`], ['1']],
];

const rows = cases.flatMap(([type, ...kinds], index) =>
  kinds.flatMap((values, kind) =>
    values.map((value) => ({ type, prop: `p${index}`, value, inReact: kind < 2, asData: kind < 1 })),
  ),
);

it('reports in React what the compiler refuses, and validates only what it can check', async () => {
  const head = `${declarations}
    interface Props { ${cases.map(([type], index) => `p${index}?: ${type}`).join('; ')} }
    const options = new OptionsResolver<Props>('Box');
    export function judge(props: Props) {
      let inReact = true;
      resolveProps(options, props as never, { check: true, onIssue: () => (inReact = false) });
      return { inReact, asData: options.validate(props).ok };
    }
    export const all: Props[] = [\n`;
  const folder = createProject({
    'tsconfig.json': tsconfig(),
    'index.ts': `${head}${rows.map(({ prop, value }) => `{ ${prop}: ${value} },\n`).join('')}];`,
  });

  const file = join(folder, 'index.ts');
  const program = ts.createProgram([file], { strict: true, module: ts.ModuleKind.Preserve, types: [] });
  const source = program.getSourceFile(file);
  const refused = program
    .getSemanticDiagnostics(source)
    .map(({ start }) => source.getLineAndCharacterOfPosition(start).line - head.split('\n').length + 1);
  expect([...new Set(refused)].map((index) => rows[index] ?? index)).toEqual(rows.filter(({ inReact }) => !inReact));

  for (const mode of ['development', 'production']) {
    const { load, warnings } = await bundle(folder, mode);
    const { all, judge } = load();
    expect(rows.map((row, index) => ({ ...row, ...judge(all[index]) }))).toEqual(rows);
    expect(warnings).toEqual([]);
  }
});

it('matches a template in time that is linear in the text', async () => {
  const folder = createProject({
    'tsconfig.json': tsconfig(),
    'index.ts': `import { OptionsResolver } from 'react-options-resolver';
      type Hard = \`\${string}1\${string}1\${string}1\${string}x\` | \`\${string}\${number}\${number}x\` | \`\${string}.\${number}.\${number}x\`;
      export const options = new OptionsResolver<{ text: Hard }>();`,
  });
  const { options } = (await bundle(folder)).load();
  // Anything worse would not end.
  expect(['1', '1.'].map((unit) => options.validate({ text: unit.repeat(100_000) }).ok)).toEqual([false, false]);
});
