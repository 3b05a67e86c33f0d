import { join } from 'node:path';
import { esbuild, vite } from '../support/bundle.js';
import { createProject, root, type Project } from '../support/project.js';

let project: Project;
beforeAll(async () => {
  project = await createProject({
    fixture: join(import.meta.dirname, 'fixtures', 'fields'),
    packages: ['react', '@types/react'],
  });
});
afterAll(() => project?.remove());

it('a library that exports nested forms and views emits declarations that keep their paths', async () => {
  const flags = ['--strict', '--module', 'nodenext', '--target', 'es2022', '--jsx', 'react-jsx'];
  const tsc = (...args: string[]) => project.run(join(root, 'node_modules', '.bin', 'tsc'), [...flags, ...args]);
  await tsc('checkout.tsx', '--declaration', '--emitDeclarationOnly', '--outDir', 'built');
  expect(await project.read('built/checkout.d.ts')).not.toMatch(/node_modules|\/dist\/|\bany\b/);
  await tsc('shop.tsx', '--noEmit');
});

/** A text that only this part of the library holds. */
const marks = {
  text: 'The least length, 0 or more.',
  textarea: 'TextareaField',
  hidden: 'HiddenField',
  email: 'Enter one address',
  checkbox: 'CheckboxField',
  integer: 'IntegerField',
  number: 'too many digits',
  date: 'no such day',
  file: 'of an accepted type',
  choice: 'optgroup',
  repeated: 'The two entries do not match.',
  group: 'The fields inside, by key.',
  list: 'Add at least one row.',
  parse: 'A file was sent',
  hook: 'requestSubmit',
};

describe.each(Object.entries({ esbuild, vite }))('bundled by %s', (_, bundler) => {
  it.each([
    ['TextField', ['text']],
    ['TextareaField', ['text', 'textarea']],
    ['HiddenField', ['text', 'hidden']],
    ['EmailField', ['text', 'email']],
    ['CheckboxField', ['checkbox']],
    ['IntegerField', ['integer']],
    ['NumberField', ['number']],
    ['DateField', ['date']],
    ['FileField', ['file']],
    ['ChoiceField', ['choice']],
    ['RepeatedField', ['text', 'repeated']],
    ['GroupField', ['group']],
    ['ListField', ['list']],
    ['defineFields', ['parse']],
    ['useForm', ['hook']],
  ])('an app that imports %s holds only %j', async (name, parts) => {
    await project.write({ 'one.js': `import { ${name} } from 'react-options-resolver/fields'; console.log(${name});` });
    const code = await bundler(project, 'one.js', { minify: true });
    expect(Object.keys(marks).filter((part) => code.includes(marks[part]))).toEqual(parts);
  });
});
