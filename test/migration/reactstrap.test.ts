import { basename } from 'node:path';
import { migrateLibrary, runMigrate, type Migrated } from './library.js';

const packages = [
  'reactstrap@9.2.3',
  'jest@29.7.0',
  'jest-environment-jsdom@29.7.0',
  '@swc/core@1.16.31',
  '@swc/jest@0.2.39',
  '@testing-library/dom@10.4.2',
  '@testing-library/react@16.3.3',
  '@testing-library/jest-dom@6.9.1',
  '@testing-library/user-event@13.5.0',
];

let migrated: Migrated;
beforeAll(async () => {
  migrated = await migrateLibrary('reactstrap', packages);
});
afterAll(() => migrated?.project.remove());

interface Results {
  passed: string[];
  failed: string[];
}

/** Runs reactstrap's own tests: all, or those of some files. */
async function runTests(sources: 'original' | 'migrated', react: '18' | '19', files: string[] = []): Promise<Results> {
  const { project } = migrated;
  const output = `${sources}-${react}.json`;
  const args = ['--runInBand', '--silent', '--json', '--outputFile', output, ...files.map((file) => `/${file}`)];
  // Jest exits 1 if any test fails. If it could not run, there is no output to read.
  await project.run(project.bin('jest'), args, { SOURCES: sources, REACT_MAJOR: react }).catch(() => {});

  const results: Results = { passed: [], failed: [] };
  for (const { name, assertionResults, message } of JSON.parse(await project.read(output)).testResults) {
    if (assertionResults.length === 0) throw new Error(message);
    for (const { status, fullName } of assertionResults) {
      if (status === 'passed' || status === 'failed') results[status].push(`${basename(name)}: ${fullName}`);
    }
  }
  console.log(`${sources} on React ${react}: ${results.passed.length} pass, ${results.failed.length} fail`);
  return { passed: results.passed.sort(), failed: results.failed.sort() };
}

test('every component is converted', () => {
  const { components, resolvers, report } = migrated;
  expect({ components, resolvers }).toEqual({ components: 98, resolvers: 98 });
  expect(report).toContain('Converted 98 components in 98 files.');
});

test('a second run changes nothing', async () => {
  expect(await runMigrate(migrated.project)).toContain('Converted 0 components in 0 files.');
});

test('its tests all pass on React 18, before and after', async () => {
  const before = await runTests('original', '18');
  expect([before.passed.length, before.failed]).toEqual([856, []]);
  expect(await runTests('migrated', '18')).toEqual(before);
});

test('on React 19, only tests that fail there without the migration fail', async () => {
  const after = await runTests('migrated', '19');
  expect(after.passed.length + after.failed.length).toBe(856);
  const files = new Set(after.failed.map((name) => name.split(':')[0]));
  const before = await runTests('original', '19', [...files]);
  expect(after.failed.filter((name) => !before.failed.includes(name))).toEqual([]);
  expect(after.passed.length).toBeGreaterThanOrEqual(838);
});
