import { join } from 'node:path';
import type { Project } from '../support/project.js';
import { migrateLibrary, runMigrate, scriptsIn, type Migrated } from './library.js';

const packages = ['semantic-ui-react@2.1.5', 'esbuild@0.28.2', 'jsdom@29.1.1'];

/** Lists the components, and writes into their sources the `handledProps` that the library's own build generates. */
async function prepare(project: Project): Promise<void> {
  const components = [];
  for (const file of await scriptsIn(join(project.dir, 'original'))) {
    const source = await project.read(`original/${file}`);
    const name = /^(\w+)\.propTypes = /m.exec(source)?.[1];
    if (!name) continue;
    const built = await project.read(`node_modules/semantic-ui-react/dist/es/${file}`);
    const handledProps = /^\w+\.handledProps = .*/m.exec(built)![0];
    await project.write({ [`original/${file}`]: `${source}\n${handledProps}\n` });
    components.push({ name, file, flags: source.match(/(?<=^ {2})\w+(?=: PropTypes\.bool)/gm) ?? [] });
  }
  await project.write({ 'components.json': JSON.stringify(components) });
}

type Renders = Record<string, { html?: string; error?: string }>;

let migrated: Migrated;
let expected: Renders;

async function render(sources: 'original' | 'migrated', react: '18' | '19'): Promise<Renders> {
  await migrated.project.run('node', ['render.cjs', sources, react]);
  return JSON.parse(await migrated.project.read(`${sources}-${react}.json`));
}

const componentsOf = (keys: string[]) => new Set(keys.map((key) => key.split(' ')[0]));
const rendered = () => Object.keys(expected).filter((key) => expected[key].html !== undefined);
const differing = (renders: Renders) => rendered().filter((key) => renders[key].html !== expected[key].html);
const needsFindDomNode = ({ error }: Renders[string]) => error?.includes('findDOMNode');

beforeAll(async () => {
  migrated = await migrateLibrary('semantic-ui-react', packages, { prepare });
  expected = await render('original', '18');
});
afterAll(() => migrated?.project.remove());

test('every component is converted, but for one that is called as a function', () => {
  const { components, resolvers, report } = migrated;
  expect({ components, resolvers }).toEqual({ components: 164, resolvers: 163 });
  expect(report).toContain(
    "Converted 163 components in 164 files. Mended 4 reads of a child's props. Left 1 component unchanged.\n",
  );
});

test('a second run changes nothing', async () => {
  expect(await runMigrate(migrated.project)).toContain('Converted 0 components in 0 files.');
});

test('the comparison covers every component, and shows React 19 breaking some', async () => {
  expect(componentsOf(rendered()).size).toBe(164);
  const renders = await render('original', '19');
  const broken = componentsOf(differing(renders).filter((key) => !needsFindDomNode(renders[key])));
  console.log(`${rendered().length} renders; with no migration, ${broken.size} components differ on React 19`);
  expect(broken.size).toBeGreaterThan(10);
});

test('migrated, each renders on React 18 as it did', async () => {
  expect(differing(await render('migrated', '18'))).toEqual([]);
});

test('migrated, each renders on React 19 as it did on 18, unless it needs findDOMNode in a page', async () => {
  const renders = await render('migrated', '19');
  const excused = differing(renders).filter((key) => key.includes(' page ') && needsFindDomNode(renders[key]));
  console.log(`${excused.length} renders of ${componentsOf(excused).size} components need findDOMNode`);
  const others = differing(renders).filter((key) => !excused.includes(key));
  expect(others.map((key) => ({ key, was: expected[key], is: renders[key] }))).toEqual([]);
});
