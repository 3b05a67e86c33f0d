import { createProject } from '../plugin/support.js';
import { runCommand } from '../support/command.js';
import { convert } from './support.js';

/** Components whose `propTypes` are read, and so stay as they are. Each is given by its entries and its parameters. */
function library(components: string[][]) {
  const sources = components.map(
    ([entries, parameters = '', above = ''], index) => `${above}
      export const C${index} = ({ ${parameters} }) => null;
      C${index}.propTypes = { ${entries} };
      Object.keys(C${index}.propTypes);`,
  );
  return convert(`import T from 'prop-types';
    const range = (least) => (props, name) => (props[name] < least ? new Error('Too small.') : null);
    ${sources.join('\n')}`).code;
}

test("describe tells what prop-types' own validators admit", async () => {
  const entries = `
    tone: T.oneOf(Object.keys({ calm: 1, loud: 1 })).isRequired,
    text: T.oneOfType([T.string, T.number]),
    rows: T.arrayOf(T.shape({ id: T.number.isRequired }).isRequired),
    size: range(1),`;
  const cwd = createProject({ 'a.jsx': library([[entries]]) });
  const { stdout, stderr } = await runCommand(['describe', 'a.jsx', '--format', 'json'], { cwd });
  expect(stderr).toBe('');
  const { options, groups } = JSON.parse(stdout).components.C0;
  const [tone, text, rows, size] = ['tone', 'text', 'rows', 'size'].map((name) =>
    options.find((one) => one.name === name),
  );
  expect(tone).toMatchObject({ values: ['calm', 'loud'], mustBeGiven: true });
  expect(text.types.join('|')).toBe('string|number|null');
  expect(rows.mustBeGiven).toBeUndefined();
  expect(groups.rows.options).toMatchObject([{ name: 'id', mustBeGiven: true }]);
  expect(options.filter(({ validator }) => validator)).toEqual([size]);
});

const changes = [
  ['breaking', ["a: T.oneOf(['x', 'y'])"], ["a: T.oneOf(['x'])"]],
  ['compatible', ["a: T.oneOf(['x'])"], ["a: T.oneOf(['x', 'y'])"]],
  ['breaking', ['a: T.string'], ['a: T.number']],
  ['breaking', ['a: T.string'], ['a: T.string.isRequired']],
  ['breaking', ['a: T.shape({ x: T.number })'], ['a: T.shape({ x: T.number, y: T.number.isRequired })']],
  ['breaking', ['a: T.arrayOf(T.shape({ x: T.number }))'], ['a: T.arrayOf(T.shape({ x: T.bool }))']],
  ['breaking', ["a: T.oneOfType([T.number, T.oneOf(['x', 'y'])])"], ["a: T.oneOfType([T.number, T.oneOf(['x'])])"]],
  ['breaking', ['a: T.objectOf(T.string)'], ['a: T.objectOf(T.number)']],
  ['breaking', ['a: T.shape({ x: T.number })'], ['a: T.exact({ x: T.number })']],
  ['review', ['a: T.instanceOf(Date)'], ['a: T.instanceOf(Map)']],
  ['review', ['a: range(1)'], ['a: range(2)']],
  ['review', ['a: range(1)'], ['a: T.number']],
  ['review', ['a: T.shape({ x: range(1) })'], ['a: T.shape({ x: range(2) })']],
  ['review', ['a(props) { return props.a && new Error(); }'], ['a(props) { return props.b && new Error(); }']],
  ['review', ['a: range(LEAST)', '', 'const LEAST = 1;'], ['a: range(LEAST)', '', 'const LEAST = 2;']],
  ['review', ['a: T.string', "a = 'md'"], ['a: T.string', "a = 'lg'"]],
  ['review', ['a: T.string', "a = 'md'"], ['a: T.string', 'a']],
  ['review', ['', 'a = SIZE', "const SIZE = 'md';"], ['', 'a = SIZE', "const SIZE = 'lg';"]],
  [
    '',
    ['a: range(1), b: T.shape({ x: T.node })', "a = 'md'"],
    ['b: T.shape({x:T.node}), a: range( 1 /* Least. */)', 'a="md"'],
  ],
] as [string, string[], string[]][];

test('diff judges a changed validator, and asks for a review of code that it cannot read', async () => {
  const cwd = createProject({
    'old.jsx': library(changes.map(([, before]) => before)),
    'new.jsx': library(changes.map(([, , after]) => after)),
  });
  const { stdout } = await runCommand(['diff', 'old.jsx', 'new.jsx', '--format', 'json'], { cwd });
  const found = JSON.parse(stdout).changes;
  const verdictsOf = (index: number) =>
    found.filter(({ component }) => component === `C${index}`).map(({ verdict }) => verdict);
  expect(changes.map(([, , after], index) => [after, verdictsOf(index)[0] ?? ''])).toEqual(
    changes.map(([verdict, , after]) => [after, verdict]),
  );
});

test('a validator is the same to diff as the calls that it becomes', async () => {
  const source = `import T from 'prop-types';
    export const Tag = () => null;
    Tag.propTypes = { a: T.bool, b: T.oneOf([1, 2]).isRequired, c: T.arrayOf(T.string), d: T.node, e: T.object, f: T.any };`;
  const cwd = createProject({ 'old.jsx': convert(`${source} Tag.propTypes.a;`).code, 'new.jsx': convert(source).code });
  expect((await runCommand(['diff', 'old.jsx', 'new.jsx'], { cwd })).stdout).toBe('No changes.\n');
});

test("a changed predicate, and a class's changed fallback, are reviews too", async () => {
  const source = (least: number) => `
    import { OptionsResolver } from 'react-options-resolver';
    import { reportProps } from 'react-options-resolver/prop-types';
    const above = (least) => (value) => value > least;
    const options = new OptionsResolver('Tag').setDefined('a').setAllowedValues('a', above(${least}));
    export class Tag { render() { reportProps(options, this.props); const { a = ${least} } = this.props; } }`;
  const cwd = createProject({ 'old.jsx': source(1), 'new.jsx': source(2) });
  const { stdout } = await runCommand(['diff', 'old.jsx', 'new.jsx'], { cwd });
  expect(stdout).toContain('`a` has a check whose code has changed.');
  expect(stdout).toContain('`a` changes its default parameter from `1` to `2`.');
});

test('a manifest that knew only of a validator gives no false break', async () => {
  const manifest = {
    formatVersion: 1,
    components: { C0: { extras: 'all', options: [{ name: 'a', validator: true }] } },
  };
  const cwd = createProject({
    'options.json': JSON.stringify(manifest),
    'a.jsx': library([['a: T.string.isRequired']]),
  });
  const { stdout } = await runCommand(['diff', 'options.json', 'a.jsx', '--format', 'json'], { cwd });
  expect(JSON.parse(stdout).changes).toEqual([]);
});
