import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformSync } from 'esbuild';
import forRollup from 'react-options-resolver-tools/rollup';
import { rollup } from 'rollup';
import { describe, expect, it } from 'vitest';
import { bundle, createProject, tsconfig } from './support.js';

const imports = `import type { ComponentProps, PropsWithChildren } from 'react'; import { OptionsResolver, resolveProps, restOf, useResolvedProps } from 'react-options-resolver';\n`;

const create = (files) =>
  createProject({
    'tsconfig.json': tsconfig(),
    ...(typeof files === 'string' ? { 'index.tsx': imports + files } : files),
  });
const load = async (files, mode?) => (await bundle(create(files), mode)).load();
const issuesOf = (resolver, input) =>
  resolver.validate(input).issues.map(({ code, path }) => `${code} ${path.join('.')}`);

const button = `
  interface ButtonProps extends ComponentProps<'button'> {
    /** Its height. */
    size?: 'sm' | 'md' | 'lg';
    label: string;
    /** @deprecated Use {@link size}. */
    small?: boolean;
  }
  export const options = new OptionsResolver<ButtonProps>('Button').setDefault('size', 'md').setDefault('type', 'button').allowRestProps();`;

describe('a props type', () => {
  it('gives required marks, values in their written order, descriptions and deprecations', async () => {
    const { options } = await load(`type Earlier = 'lg' | 'md'; ${button}`);
    expect(
      options
        .validate({ size: 'xl', small: true })
        .issues.map(({ message }) => message)
        .sort(),
    ).toEqual([
      expect.stringMatching(/`label` is required/),
      expect.stringMatching(/`size` must be "sm", "md" or "lg", but got "xl".*Its height\./s),
      expect.stringMatching(/`small` is deprecated.*Use `size`\./),
    ]);
  });

  it("holds data to React's own props only where the chain names them, or the author asks for children", async () => {
    const { options, parent } = await load(`${button} export const parent = new OptionsResolver<PropsWithChildren>();`);
    expect(issuesOf(options, { label: 'a', type: 'submit' })).toEqual([]);
    expect(issuesOf(options, { label: 'a', type: 'bomb', children: 'b' }).sort()).toEqual([
      'invalid_value type',
      'undeclared children',
    ]);
    expect(issuesOf(parent, { children: 'b' })).toEqual([]);
  });

  it('adds no byte to a production bundle that does not reach the resolver', async () => {
    const sizeOf = async (source) => {
      const folder = create({
        'Button.tsx': `${imports}${source} export const Button = (props: never) => useResolvedProps(options, props);`,
        'index.ts': `export { Button } from './Button.js';`,
      });
      return (await bundle(folder, 'production', { minify: true })).code.length;
    };
    expect(await sizeOf(button)).toBe(await sizeOf(button.replace('<ButtonProps>', '')));
  });

  it('lets a check declare a prop, in both modes alike', async () => {
    const source = `${button} const more = options.extend().setInfo('label', 'Text.'); export const rest = restOf(more, { label: 'a', small: true } as never);`;
    for (const mode of ['development', 'production']) expect((await load(source, mode)).rest).toEqual({ small: true });
  });

  it('may be a union, a type parameter or that of an extension in another file', async () => {
    const { link, wide, same, generic } = await load({
      'button.tsx': imports + button,
      'barrel.ts': `export * from './button.js';`,
      'index.ts': `${imports} import { options } from './barrel.js';
        export const link = new OptionsResolver<{ as: 'a'; href: string } | { as?: 'button'; href?: undefined }>();
        export const wide = options.extend<{ size?: 'md' | 'xl'; type?: 'button' }>('Wide');
        export const same = options.extend('Same');
        export const generic = (<P extends { id: number }>() => new OptionsResolver<P>())();`,
    });
    expect([{ as: 'a', href: '/' }, {}, { as: 'a' }, { href: '/' }].map((input) => link.validate(input).ok)).toEqual([
      true,
      true,
      false,
      false,
    ]);
    expect([wide, same].map((resolver) => issuesOf(resolver, { size: 'xl' }).sort())).toEqual([
      [],
      ['invalid_value size', 'missing label'],
    ]);
    expect(issuesOf(generic, { id: 'a' })).toEqual(['invalid_type id']);
  });

  it('is read for an extension of a resolver that only the compiler knows', async () => {
    const { tag, other } = await load(`const make = () => new OptionsResolver('Base');
      export const tag = make().extend<{ tone?: 'calm' }>('Tag');
      export const other = { extend: <T,>() => 'no resolver' as T }.extend<string>();`);
    expect([issuesOf(tag, { tone: 'loud' }), other]).toEqual([['invalid_value tone'], 'no resolver']);
  });

  it("may stand in the type of the resolver's variable", async () => {
    const { tag } = await load(`export const tag: OptionsResolver<{ tone?: 'calm' }> = new OptionsResolver('Tag');`);
    expect(issuesOf(tag, { tone: 'loud' })).toEqual(['invalid_value tone']);
  });

  it('follows the tsconfig that holds the file, with its augmentations and its view of `null`', async () => {
    const { options } = await load({
      'tsconfig.json': JSON.stringify({ files: [], references: [{ path: './tsconfig.app.json' }] }),
      'tsconfig.app.json': tsconfig({ strict: false, paths: { '@/*': ['./*'] } }),
      'tones.ts': 'export interface Tones { calm: 1 }',
      'app.ts': `export {}; declare module './tones' { interface Tones { loud: 1 } }`,
      'index.ts': `${imports} import type { Tones } from '@/tones'; export const options = new OptionsResolver<{ tone: keyof Tones }>();`,
    });
    expect(['loud', null, 'shy'].map((tone) => options.validate({ tone }).ok)).toEqual([true, true, false]);
  });

  it('is read anew when a file that it rests on has changed', async () => {
    const folder = create({
      'sizes.ts': `export const SIZES = ['sm'] as const;`,
      'types.ts': `import { SIZES } from './sizes.js'; export interface Props { size?: (typeof SIZES)[number] }`,
      'index.ts': `${imports} import type { Props } from './types.js'; export const options = new OptionsResolver<Props>();`,
    });
    const takesLarge = async () => (await bundle(folder)).load().options.validate({ size: 'lg' }).ok;
    expect(await takesLarge()).toBe(false);
    writeFileSync(join(folder, 'sizes.ts'), `export const SIZES = ['sm', 'lg'] as const;`);
    expect(await takesLarge()).toBe(true);
  });

  it('is written once for all that inherit it, even where an earlier plugin has taken the types out', async () => {
    const props = Array.from({ length: 9 }, (_, index) => `/** Inherited text ${index}. */ p${index}?: string;`);
    const component = (name) =>
      `${imports} import type { Box } from './box.ts'; export const ${name} = new OptionsResolver<Box & ComponentProps<'${name}'>>();`;
    const folder = create({
      'box.ts': `export interface Box {\n${props.join('\n')} }`,
      'a.ts': component('a'),
      'b.ts': component('b'),
    });
    const build = await rollup({
      input: ['a.ts', 'b.ts'].map((name) => join(folder, name)),
      external: (id) => !/^[./]/.test(id),
      plugins: [{ name: 'typescript', transform: (code) => transformSync(code, { loader: 'ts' }).code }, forRollup()],
    });
    const code = (await build.generate({})).output.map((chunk) => chunk.code).join();
    expect([/Inherited text 0/g, /"onMouseMove"/g].map((text) => code.match(text).length)).toEqual([1, 1]);
  });
});

describe('the build warns', () => {
  const warningsOf = async (files) => (await bundle(create(files))).warnings;

  it('of a file with no tsconfig', async () => {
    const { warnings } = await bundle(
      createProject({ 'index.ts': `${imports}export const options = new OptionsResolver<{ a: 1 }>();` }),
    );
    expect(warnings).toEqual([
      'index.ts:2:24 The props types of this file are not checked, as it has no tsconfig.json.',
    ]);
  });

  it('of a type that cannot be found, and then reports none of its props', async () => {
    const { warnings, load } = await bundle(
      create({
        'types.ts': `import type { Base } from 'missing';\nexport interface Props extends Base { own?: 1 }`,
        'index.ts': `${imports} import type { Props } from './types.js';
          const options = new OptionsResolver<Props>();
          export const check = (props: never) => resolveProps(options, props, { check: true, onIssue: 'throw' });`,
      }),
    );
    expect(warnings).toEqual([expect.stringMatching(/^types\.ts:2:32 The type `Base` cannot be found/)]);
    expect(load().check({ ofBase: 1 })).toEqual({ ofBase: 1 });
    expect(() => load().check({ own: 2 })).toThrow('`own` must be 1');
  });

  it('of a misspelt name', async () => {
    const chain = `.setNormalizer('lable', String).setAlias('text', 'label').setDeprecated('text', 'ui', '2').setDefault('id', 'a')`;
    expect(
      await warningsOf(
        `export const options = new OptionsResolver<{ label: string } & ComponentProps<'a'>>('A')\n${chain};`,
      ),
    ).toEqual(['index.tsx:3:16 `lable` is not in the props type. Did you mean `label`?']);
  });

  it('of an own prop that would reach an element', async () => {
    const warnings =
      await warningsOf(`interface Props extends ComponentProps<'button'> { size?: 1; tone?: 1; loud?: 1; disabled?: boolean }
const options = new OptionsResolver<Props>().setDefault('size', 1).allowRestProps();
export const A = (props: Props) => <button {...restOf(options, useResolvedProps(options, props))} />;
export const B = (props: Props) => { const { tone, loud, ...rest } = useResolvedProps(options, props); return <button {...rest} />; };
export const C = (props: Props) => { const { tone, loud, size, ...rest } = useResolvedProps(options, props); return <button {...rest} />; };
export const D = (props: Props) => <C {...useResolvedProps(options, props)} />;`);
    expect(warnings).toEqual([
      expect.stringMatching(/^index\.tsx:4:44 `(tone`, `loud|loud`, `tone)` would reach <button>/),
      expect.stringMatching(/^index\.tsx:5:119 `size` would reach <button>/),
    ]);
  });
});
