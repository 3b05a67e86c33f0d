import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { esbuild, vite } from '../support/bundle.js';
import { createProject, root, type Project } from '../support/project.js';

const formats = [
  { format: 'ES', flags: [], load: 'await import' },
  { format: 'CommonJS', flags: ['--no-experimental-require-module'], load: 'require' },
];

/** Defines a form with an entry's exports in Node.js, and returns what it makes of a submission. */
async function parseIn(project: Project, entry: string, flags: string[]) {
  await project.write({
    'script.cjs': `(async () => {
      const { defineFields, integerType, countryType } = ${entry};
      const form = defineFields({ age: integerType(), country: countryType() });
      console.log(JSON.stringify(await form.parse(new URLSearchParams('age=1,000&country=JP'))));
    })();`,
  });
  const { stdout, stderr } = await project.run('node', [...flags, 'script.cjs']);
  expect(stderr).toBe('');
  return JSON.parse(stdout);
}

const parsed = { ok: true, values: { age: 1000, country: 'JP' } };

describe('with no React installed', () => {
  let project: Project;
  beforeAll(async () => void (project = await createProject({ installFlags: ['--legacy-peer-deps'] })));
  afterAll(() => project?.remove());

  it.each(formats)('the $format build of /fields/core parses', async ({ flags, load }) => {
    expect(existsSync(join(project.dir, 'node_modules', 'react'))).toBe(false);
    expect(await parseIn(project, `${load}('react-options-resolver/fields/core')`, flags)).toEqual(parsed);
  });
});

describe('with React', () => {
  let project: Project;
  beforeAll(async () => {
    project = await createProject({
      fixture: join(import.meta.dirname, 'fixtures', 'fields'),
      packages: ['react', '@types/react'],
    });
  });
  afterAll(() => project?.remove());

  it.each(formats)("the $format build of /fields parses with React's server build", async ({ flags, load }) => {
    const entry = `${load}('react-options-resolver/fields')`;
    expect(await parseIn(project, entry, [...flags, '--conditions=react-server'])).toEqual(parsed);
  });

  it('a library that exports types, components and forms emits declarations that keep their types', async () => {
    const flags = ['--strict', '--module', 'nodenext', '--target', 'es2022', '--jsx', 'react-jsx'];
    const tsc = (...args: string[]) => project.run(join(root, 'node_modules', '.bin', 'tsc'), [...flags, ...args]);
    await tsc('kit.tsx', '--declaration', '--emitDeclarationOnly', '--outDir', 'built');
    expect(await project.read('built/kit.d.ts')).not.toMatch(/node_modules|\/dist\//);
    await tsc('app.tsx', '--noEmit');
  });

  /** A text that only this part of the library holds. */
  const marks = {
    text: 'The least length, 0 or more.',
    password: 'PasswordField',
    integer: 'halfEven',
    choice: 'optgroup',
    enum: 'A TypeScript enum',
    country: 'AD AE AF',
    repeated: 'The two entries do not match.',
    parse: 'A file was sent',
  };

  describe.each(Object.entries({ esbuild, vite }))('bundled by %s', (_, bundler) => {
    it.each([
      ['TextField', ['text']],
      ['PasswordField', ['text', 'password']],
      ['IntegerField', ['integer']],
      ['ChoiceField', ['choice']],
      ['EnumField', ['choice', 'enum']],
      ['CountryField', ['choice', 'country']],
      ['RepeatedField', ['text', 'repeated']],
      ['defineFields', ['parse']],
    ])('an app that imports %s holds only %j', async (name, parts) => {
      await project.write({
        'one.js': `import { ${name} } from 'react-options-resolver/fields'; console.log(${name});`,
      });
      const code = await bundler(project, 'one.js', { minify: true });
      expect(Object.keys(marks).filter((part) => code.includes(marks[part]))).toEqual(parts);
    });
  });
});
