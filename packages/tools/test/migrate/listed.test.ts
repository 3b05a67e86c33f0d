import { convert } from './support.js';

const head = "import React, { memo, forwardRef } from 'react'; import Imported, { hoc, List } from 'other';";

test.each([
  ['const X = hoc(() => null);', 'it is the result of hoc(…)'],
  ['const X = hoc.div`color: red`;', 'it is the result of hoc.div(…)'],
  ['const X = hoc(Imported).attrs({})``;', 'it is the result of hoc(…)'],
  ['const X = (0, hoc)(Imported);', 'it is the result of an expression'],
  ['const X = React.lazy(load);', 'it is the result of React.lazy(…)'],
  ['const X = memo(hoc(Imported));', 'it wraps the result of hoc(…)'],
  ['const X = memo(Imported);', 'it wraps Imported, which is defined elsewhere'],
  ['export const Y = () => null; const X = memo(Y);', 'it wraps Y, which is also used on its own'],
  ['const X = memo(class extends React.Component {});', 'it wraps a class'],
  ['const X = Imported;', 'it is defined in another file'],
  ['let X = () => null; X = hoc(X);', 'its variable holds more than one value'],
  ['const X = () => null; X({});', 'it is called as a function at a.jsx:2'],
  ['const X = () => null; X.call(null, {});', 'it is called as a function at a.jsx:2'],
  ['const X = () => null; [].map(X);', 'it is called as a function at a.jsx:2'],
  ['const X = forwardRef(() => null); X.render({});', 'it is called as a function at a.jsx:2'],
  ['const X = () => null; const draw = (f) => f({}); draw(X);', 'it is called as a function at a.jsx:2'],
  ['const X = () => null; const L = ({ item }) => item({}); <L item={X} />;', 'it is called as a function at a.jsx:2'],
  ['const X = () => null; [{ cell: X }].map((column) => column.cell({}));', 'it is called as a function at a.jsx:2'],
  ['const X = () => null; [{ cell: X }].map(({ cell }) => cell({}));', 'it is called as a function at a.jsx:2'],
  ['const X = () => null; <List renderItem={X} />;', 'it is called as a function at a.jsx:2'],
  ['const X = () => null; <List> {X} </List>;', 'it is called as a function at a.jsx:2'],
  ['function X() { this.state = {}; }', 'it uses `this`, so it may be a class written as a function'],
  ['function X() {} X.prototype.render = () => null;', 'it is a class written as a function'],
  ['function X() { return arguments[0].a; }', 'it reads its props from `arguments`'],
  ['function* X() {}', 'it is a generator'],
  ['const X = (...args) => null;', 'its first parameter is neither a name nor an object pattern'],
  ['function X({ a }) { var a; }', 'it declares `a` twice'],
  ['function X({ a }, b = a) {}', 'the rest of its signature uses `a`'],
  ['function X({ a = b }) { const b = 1; }', 'a default parameter uses `b`, which its body also declares'],
  ['function X() {} forwardRef(X);', 'React ignores the defaultProps of a function that is given to forwardRef'],
  [
    'const X = memo(function X() { return <X />; });',
    "it renders its inner function, which has none of the wrapper's defaults",
  ],
  [
    'const X = memo(() => null, (p, q) => p.a.id === q.a.id);',
    'the comparison of its memo at a.jsx:2 would see no default for `a`',
  ],
  ['const X = () => null; renderToString(<X />);', 'it may render before its statics are set, at a.jsx:2'],
])('%s', (declaration, reason) => {
  const { before, after, listed } = convert(`${head}\n${declaration}\nX.defaultProps = { a: 1 };`);
  expect({ after, listed }).toEqual({ after: before, listed: [`a.jsx:3: X is left as it is: ${reason}.`] });
});

test.each([
  ['export const f = (X) => { X.propTypes = {}; };', 'it is a parameter, or another value that cannot be traced'],
  [
    'function X() {} export const f = () => { X.propTypes = {}; };',
    'its propTypes is set away from its definition, at a.jsx:2',
  ],
  [
    'const d = {}; function X() {} X.defaultProps = d; export const f = () => { d.a = 1; };',
    'its defaults may change later, at a.jsx:2',
  ],
  [
    'function Y() {} const X = memo(Y); Y.propTypes = {}; X.propTypes = {};',
    'both the function and a wrapper around it have propTypes',
  ],
  [
    "jest.mock('x', () => { const X = () => null; X.propTypes = {}; return X; });",
    'it is made in a mock, which runs before the imports of its file',
  ],
  ['const X = createReactClass({ propTypes: {} });', 'it is the result of createReactClass(…)'],
  ['class X extends React.Component { static propTypes = {}; }', 'it has no render method to check its props in'],
  ['class X { static propTypes() { return {}; } render() {} }', 'its propTypes is a method, which React ignores'],
  ['function X() {} X.defaultProps = () => ({});', 'its defaultProps is no plain object'],
  ["import T from 'prop-types'; function X() {} X.propTypes = T.shape({});", 'its propTypes is no plain object'],
  ['@hoc class X { render() {} } X.propTypes = {};', 'its propTypes are set on what a decorator returns'],
  [
    'class X { static propTypes = {}; checkProps() {} render() {} } class Y extends X {}',
    'it or a class related to it already has a `checkProps`',
  ],
  [
    'const x = (t) => class { static propTypes = { t }; render() {} };',
    'its propTypes use a name that exists only inside the expression that makes it',
  ],
])('%s', (code, reason) => {
  const { before, after, listed } = convert(`${head}\n${code}`);
  expect({ after, listed }).toEqual({ after: before, listed: [`a.jsx:2: X is left as it is: ${reason}.`] });
});

const button =
  "export default function Button({ size }) { return size; }\nButton.defaultProps = { size: 'md', icon: undefined };";

test('a call in another file leaves that component, and the rest is converted', () => {
  const { before, after, listed } = convert({
    'Button.jsx': button,
    'Bar.jsx': "import B from './Button';\nexport const Bar = (props) => B(props);\nBar.defaultProps = { a: 1 };",
  });
  expect(listed).toEqual(['Button.jsx:2: Button is left as it is: it is called as a function at Bar.jsx:5.']);
  expect(after['Button.jsx']).toBe(before['Button.jsx']);
  expect(after['Bar.jsx']).toContain('useResolvedProps(barOptions');
});

test('defaults that another file changes are listed at both ends', () => {
  const { before, after, listed } = convert({
    'Button.jsx': button,
    'theme.js': "import B from './Button';\nB.defaultProps.size = 'lg';",
  });
  expect(after).toEqual(before);
  expect(listed).toEqual([
    'Button.jsx:2: Button is left as it is: its defaultProps is also set at theme.js:2.',
    'theme.js:2: B is left as it is: it is defined in another file.',
  ]);
});

test('a file that does not parse is listed, and the rest is converted', () => {
  const { listed, converted } = convert({ 'Button.jsx': button, 'broken.js': 'a;\n\nconst = 1;' });
  expect({ listed, converted }).toEqual({
    listed: ['broken.js:3: This file does not parse: Unexpected token.'],
    converted: 1,
  });
});

test('a file that cannot be rewritten is left whole, and the rest is converted', () => {
  const nested = 'export function X({ a = () => { const Y = (p) => p; Y.propTypes = {}; } }) {}\nX.propTypes = {};';
  const { before, after, listed, converted } = convert({ 'a.jsx': nested, 'Button.jsx': button });
  expect([after['a.jsx'], converted]).toEqual([before['a.jsx'], 1]);
  const reason = 'its file could not be rewritten (one component is defined inside the signature of another).';
  expect(listed).toEqual([`a.jsx:1: Y is left as it is: ${reason}`, `a.jsx:2: X is left as it is: ${reason}`]);
});

test('a plain script is listed', () => {
  expect(convert('function X() { return React.createElement("a"); }\nX.defaultProps = {};').listed).toEqual([
    'a.jsx:2: X is left as it is: its file is a plain script, which can import nothing.',
  ]);
});

test.each([
  'class X extends React.Component { static defaultProps = { a: 1 }; render() {} }',
  'const skipped = { defaultProps: true };',
  'const shared = { propTypes: {} }; use(shared.propTypes);',
  'exports.propTypes = {};',
  'class X extends React.Component {} X.create = (all) => all.defaultProps; const all = { defaultProps: {} }; X.create(all);',
  'function create(value, { defaultProps }) { return [value, defaultProps]; } create(1, { defaultProps: {} });',
  'const read = (options = {}) => options.defaultProps; const bind = () => (all) => read(all); const create = bind(); create({ defaultProps: {} });',
])('%s needs nothing', (code) => {
  const { before, after, listed } = convert(`${head}\n${code}`);
  expect({ after, listed }).toEqual({ after: before, listed: [] });
});

test.each([
  'const config = {}; config.defaultProps = { a: 1 };',
  'export const statics = { defaultProps: { a: 1 } };',
  'class X { constructor() { this.defaultProps = {}; } }',
  'class X extends React.Component { defaultProps = {}; }',
  'const X = () => null; hoc(X, { defaultProps: {} });',
  'const X = () => null; Object.assign(X, make()); function make() { return { defaultProps: {} }; }',
  'const X = () => null; const set = (to, all) => { for (const key in all) to[key] = all[key]; }; set(X, { defaultProps: {} });',
  'const X = () => null; const set = ({ name, ...all }) => (to) => Object.assign(to, all); set({ defaultProps: {} })(X);',
  'const X = () => null; Object.defineProperties(X, { defaultProps: { value: {} } });',
  "const X = () => null; hoc('defaultProps', {})(X);",
  "const X = () => null; const key = 'defaultProps'; X[key] = {};",
])('%s is not passed over', (code) => {
  const { before, after, listed } = convert(`${head}\n${code}`);
  const message = 'a.jsx:2: This defaultProps cannot be traced to a component. If one gets it, convert that by hand.';
  expect({ after, listed }).toEqual({ after: before, listed: [message] });
});

test.each([
  'const html = toHtml(<X />);',
  'const Html = toHtml(React.createElement(X));',
  'const html = toHtml(X);',
  'start(X);',
  'const App = () => <X />; export default toHtml(<App />);',
  'const html = draw(); function draw() { return toHtml(<X />); }',
  '(() => toHtml(<X />))();',
  'const early = <X />;',
])('a component that may render in %s, above its statics, is left', (code) => {
  const { before, after, listed } = convert(`${head}\n${code}\nfunction X() {}\nX.defaultProps = { a: 1 };`);
  const message = 'a.jsx:4: X is left as it is: it may render before its statics are set, at a.jsx:2.';
  expect({ after, listed }).toEqual({ after: before, listed: [message] });
});

test.each([
  'export const Wrapped = hoc()(X);',
  'export default hoc(X);',
  'const Outer = forwardRef(() => <X />);',
  'const Styled = hoc(X).attrs({})``;',
  'export function later() { return toHtml(<X />); }',
  'Object.assign(X, { List });',
])('%s renders nothing yet', (code) => {
  const { listed, converted } = convert(`${head}\nfunction X() {}\n${code}\nX.defaultProps = { a: 1 };`);
  expect({ listed, converted }).toEqual({ listed: [], converted: 1 });
});

test('lines are those of the rewritten files', () => {
  const { after, listed } = convert(`${button}\nconst X = () => null;\nX({});\nX.defaultProps = {};`);
  const lineOf = (text: string) => after['a.jsx'].split('\n').findIndex((line) => line.startsWith(text)) + 1;
  expect(lineOf('X({})')).toBeGreaterThan(4);
  expect(listed).toEqual([
    `a.jsx:${lineOf('X.default')}: X is left as it is: it is called as a function at a.jsx:${lineOf('X({})')}.`,
  ]);
});

test('a class with defaults that compares its props as a whole is listed, as on React 19 they always differ', () => {
  const method = 'componentDidUpdate(last) { if (last !== this.props || last.a !== this.props.a) this.move(); }';
  expect(convert(`class X { ${method} }\nclass Y { static defaultProps = {}; ${method} }`).listed).toEqual([
    'a.jsx:2: On React 19 a class with defaultProps has a new props object at every update. Compare its members.',
  ]);
});
