import { cp, readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { install, packFolder } from '../support/pack.js';
import { createProject, root, type Project } from '../support/project.js';

let project: Project;
let converted: string[];

const describeAs = async (format: string) =>
  (await project.run(project.bin('options-resolver'), ['describe', 'src', '--format', format])).stdout;

beforeAll(async () => {
  const installFlags = ['--legacy-peer-deps'];
  project = await createProject({ packages: ['reactstrap@9.2.3', 'react', 'react-dom'], installFlags });
  const tools = await packFolder(join(root, 'packages/tools'), project.dir);
  await project.run('npm', [...install, ...installFlags, tools]);
  await cp(join(project.dir, 'node_modules/reactstrap/src'), join(project.dir, 'src'), { recursive: true });

  const files = (await readdir(join(project.dir, 'src'))).filter((file) => file.endsWith('.js'));
  const sources = await Promise.all(files.map((file) => project.read(`src/${file}`)));
  converted = Array.from(sources.join('\n').matchAll(/^(\w+)\.propTypes = /gm), ([, name]) => name!).sort();
  // Exit code 1 only says that it listed something.
  await project.run('sh', ['-c', '"$0" migrate src || [ $? = 1 ]', project.bin('options-resolver')]);
});
afterAll(() => project?.remove());

test('describe finds each component of reactstrap that had propTypes, as migrate leaves it', async () => {
  const { components } = JSON.parse(await describeAs('json'));
  expect(converted).toHaveLength(98);
  expect(Object.keys(components)).toEqual(converted);

  const optionOf = (component, name) => components[component].options.find((option) => option.name === name);
  expect(optionOf('Alert', 'isOpen')).toMatchObject({ types: ['bool|null'], info: expect.any(String) });
  expect(optionOf('Modal', 'zIndex')).toMatchObject({ default: 1050, types: ['number', 'string', 'null'] });
  expect(optionOf('Modal', 'onOpened').default).toEqual({ $type: 'function', name: 'noop' });
});

test('its manifest has no changes from its sources', async () => {
  await project.write({ 'options.json': await describeAs('json') });
  const outcome = await project.run(project.bin('options-resolver'), ['diff', 'options.json', 'src']);
  expect(outcome).toEqual({ stdout: 'No changes.\n', stderr: '' });
});

test('it has Markdown and a schema for each', async () => {
  expect((await describeAs('markdown')).match(/(?<=^## ).*/gm)).toEqual(converted);
  expect(Object.keys(JSON.parse(await describeAs('json-schema')).$defs)).toEqual(converted);
});
