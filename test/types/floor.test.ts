import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { createProject, root, type Project } from '../support/project.js';
import { compile } from './compile.js';

/** The first release with `NoInfer`. */
const FLOOR = '5.4';

let project: Project;
beforeAll(async () => {
  const schemas = ['zod', 'valibot', 'arktype', '@standard-schema/spec'];
  project = await createProject({
    fixture: join(import.meta.dirname, 'fixtures'),
    packages: [`typescript-${FLOOR}@npm:typescript@${FLOOR}`, 'react', '@types/react', 'expect-type', ...schemas],
  });
});
afterAll(() => project?.remove());

describe(`on TypeScript ${FLOOR}`, () => {
  test("the declarations of every entry but Storybook's compile", async () => {
    const { name, exports } = JSON.parse(await readFile(join(root, 'package.json'), 'utf8'));
    const entries = Object.keys(exports).filter((path) => !/package\.json|storybook/.test(path));
    const code = entries.map((path, index) => `export * as entry${index} from '${name}${path.slice(1)}';`);
    await project.write({ 'entries.ts': code.join('\n') });
    expect(await compile(project, FLOOR, ['entries.ts'])).toBe('');
  });

  test('the type tests hold', async () => {
    const names = (await readdir(import.meta.dirname)).filter((name) => /\.test-d\.tsx?$|^support\.ts$/.test(name));
    for (const name of names) {
      await project.write({ [`rules/${name}`]: await readFile(join(import.meta.dirname, name), 'utf8') });
    }
    await project.write({
      'rules/vitest.d.ts': `export * from 'expect-type';\nexport function test(name: string, body: () => void): void;`,
    });
    const options = { skipLibCheck: true, paths: { vitest: ['./rules/vitest.d.ts'] } };
    expect(await compile(project, FLOOR, ['rules'], options)).toBe('');
  });

  test.each(['registry', 'theme', 'library', 'kit', 'adapter'])(
    'the fixture %s compiles, with declarations',
    async (folder) => {
      expect(await compile(project, FLOOR, [folder], { declaration: true, outDir: 'out', skipLibCheck: true })).toBe(
        '',
      );
    },
  );
});
