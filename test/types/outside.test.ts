import { existsSync } from 'node:fs';
import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Project } from '../support/project.js';
import { compile, compilers, createTypedProject } from './compile.js';

const formats = ['module', 'commonjs'];
const scope = (type: string, library?: string) => JSON.stringify({ type, imports: { '#library': library } });

/** The type tests of this folder. vitest's `expectTypeOf` is that of `expect-type`, which is quicker to install. */
async function typeTests() {
  const files = {
    'rules/vitest.d.ts': `export * from 'expect-type';\nexport function test(name: string, body: () => void): void;`,
  };
  for (const name of await readdir(import.meta.dirname)) {
    if (/\.test-d\.tsx?$|^support\.ts$/.test(name)) {
      files[`rules/${name}`] = await readFile(join(import.meta.dirname, name), 'utf8');
    }
  }
  return files;
}

describe.each(['18', '19'])("with React %s's types", (react) => {
  let project: Project;
  beforeAll(async () => {
    const schemas = ['zod', 'valibot', 'arktype', '@standard-schema/spec'];
    project = await createTypedProject([`react@${react}`, `@types/react@${react}`, 'expect-type', ...schemas]);
  });
  afterAll(() => project?.remove());

  describe.each(compilers)('on TypeScript %s', (version) => {
    test('the type tests hold for the built types', async () => {
      await project.write(await typeTests());
      // With `exactOptionalPropertyTypes` on one compiler and off on the other, both settings are covered.
      const options = {
        skipLibCheck: true,
        paths: { vitest: ['./rules/vitest.d.ts'] },
        exactOptionalPropertyTypes: version === '7',
      };
      expect(await compile(project, version, ['rules'], options)).toBe('');
    });

    test('an augmented registry types the defaults of a provider', async () => {
      expect(await compile(project, version, ['registry'])).toBe('');
    });

    test.each(formats)('a library of type %s emits declarations that give its users the same types', async (type) => {
      const outDir = `consumer/${version}-${type}`;
      await project.write({ 'library/package.json': scope(type) });
      expect(await compile(project, version, ['library'], { declaration: true, rootDir: 'library', outDir })).toBe('');

      const emitted = (await project.read(`${outDir}/index.d.ts`)) + (await project.read(`${outDir}/derived.d.ts`));
      // React's own types declare the attribute `inlist` as `any`.
      const faults = emitted.split('\n').filter((line) => /(?<!inlist\?: )\bany\b|node_modules|\/dist\//.test(line));
      expect(faults).toEqual([]);

      // The user is an ES module either way, so with a CommonJS library the types of the two builds meet.
      await project.write({
        [`${outDir}/package.json`]: scope(type),
        'consumer/package.json': scope('module', `./${version}-${type}/index.js`),
      });
      expect(await compile(project, version, ['consumer/index.tsx'])).toBe('');
    });
  });
});

describe("without React's types", () => {
  let project: Project;
  beforeAll(async () => {
    project = await createTypedProject();
  });
  afterAll(() => project?.remove());

  test.each(compilers.flatMap((version) => formats.map((type) => [version, type])))(
    'the core compiles on TypeScript %s, in a package of type %s',
    async (version, type) => {
      expect(existsSync(join(project.dir, 'node_modules/@types/react'))).toBe(false);
      await project.write({ 'core/package.json': scope(type) });
      expect(await compile(project, version, ['core'], { lib: ['ES2022'], declaration: true })).toBe('');
    },
  );
});
