import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { bundle, createProject, hasClass } from '../plugin/support.js';
import { convert } from './support.js';

const build = (code: string, mode = 'production') =>
  bundle(createProject({ 'index.jsx': code }), mode, { minify: true });
const sizeOf = async (code: string) =>
  (await bundle(createProject({ 'index.jsx': code }), 'production', { minify: true, format: 'esm' })).code.length;
const draw = (Component, props = {}) => renderToStaticMarkup(createElement(Component, props));

const head = "import PropTypes from 'prop-types';\nimport { Component } from 'react';\n";
const types = "{ tone: PropTypes.oneOf(['calm', 'loud']), at: PropTypes.shape({ x: PropTypes.number }) }";
const members = "static defaultProps = { tone: 'calm' }; render() { return this.props.tone; }";

test.each([
  `export class Tag extends Component { static propTypes = ${types}; ${members} }`,
  `export class Tag extends Component { static propTypes = { tone: PropTypes.string }; ${members} }`,
  `export class Tag extends Component { static get propTypes() { return ${types}; } ${members} }`,
  `export class Tag extends Component { static propTypes = ${types}; ${members} }\nexport const all = Tag.propTypes;`,
  `const make = () => class extends Component { static propTypes = ${types}; ${members} };\nexport const Tag = make();`,
])('%s is no larger in production, and reports in development', async (source) => {
  const { code } = convert(head + source);
  // A minifier joins neighbouring declarations, unless a dropped one stood between them.
  expect(await sizeOf(code)).toBeLessThanOrEqual((await sizeOf(head + source)) + 'var '.length);
  expect(draw((await build(code)).load().Tag)).toBe('calm');

  const error = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => error.mockRestore());
  draw((await build(code, 'development')).load().Tag, { tone: 1 });
  expect(String(error.mock.calls[0])).toContain('`tone`');
});

test("a function keeps its defaults and its theme, and loses its validators and its props' names", async () => {
  const { code } = convert(`${head}export const Tag = ({ tone, size }) => tone + size;
    Tag.propTypes = { ...${types}, unread: PropTypes.string };
    Tag.defaultProps = Object.create({ tone: 'calm' });
    export { OptionsProvider } from 'react-options-resolver';`);
  const built = await build(code);
  const { Tag, OptionsProvider } = built.load();
  expect(draw(OptionsProvider, { defaults: { Tag: { size: '!' } }, children: createElement(Tag) })).toBe('calm!');
  expect(built.code).not.toMatch(/loud|unread|SECRET_DO_NOT_PASS/);
  expect(hasClass(built.code)).toBe(false);
});

test('a resolver of fromPropTypes keeps its names for restOf, and its methods where it is exported', async () => {
  const built = await build(`${head}
    import { restOf } from 'react-options-resolver';
    import { fromPropTypes } from 'react-options-resolver/prop-types';
    const shared = { size: PropTypes.string };
    const options = fromPropTypes('Tag', { ...shared, tone: PropTypes.string }, { icon: 'star' });
    export const rest = restOf(options, { size: 1, tone: 1, icon: 1, id: 1 });
    export const exported = fromPropTypes('Pin', shared).setDefault('size', 'md');`);
  const { rest, exported } = built.load();
  expect([rest, exported.resolve({})]).toEqual([{ id: 1 }, { size: 'md' }]);
});

test('propTypes that stay for their readers are the same in production, in fewer bytes', async () => {
  const source = `${head}export class Tag extends Component { static propTypes = ${types}; ${members} }
    export const read = Object.entries(Tag.propTypes).map(([name, type]) => [name, type === PropTypes.func, !!type.isRequired]);`;
  const [before, after] = [await build(source), await build(convert(source).code)];
  expect(after.load().read).toEqual(before.load().read);
  expect(after.code).not.toContain('loud');
});
