import { convert, expectSameHtml } from './support.js';

const component = (name: string) => `
import PropTypes from 'prop-types';
export default function ${name}(props) { return props.a; }
${name}.propTypes = { a: PropTypes.string };
${name}.defaultProps = { a: 'a' };
`;

/** Which statics `A` and `B` still have, beside this file. */
function staticsBeside(reader: string, file = 'src/reader.jsx') {
  const { after, converted } = convert({
    'src/A/A.jsx': component('A'),
    'src/B.jsx': component('B'),
    'src/A/index.js': "export { default, default as A } from './A';",
    'src/index.js': "export * from './A'; export B from './B';",
    [file]: reader,
  });
  expect(converted).toBeGreaterThanOrEqual(2);
  return (after['src/A/A.jsx'] + after['src/B.jsx']).match(/^[AB]\.\w+(?= =)/gm)?.join() ?? '';
}

test.each([
  "import A from './A/A.jsx'; A.propTypes.a;",
  "import Renamed from './A'; ({ ...Renamed?.propTypes });",
  "import { A } from '.'; const { propTypes } = A;",
  "import * as UI from './index'; UI.A['propTypes'];",
  "import A from '@/A'; A.propTypes;",
  "import { A } from 'our-own-package'; A.propTypes;",
  "import { A } from './not-given'; A.propTypes;",
  "const A = require('./A').default; A.propTypes;",
  "import A from './A'; const Menu = () => null; Menu.Item = A; Menu.Item.propTypes;",
  "import A from './A'; const all = { one: A }; all[name].propTypes;",
  "import A from './A'; const some = { A }; Object.assign({}, some).A.propTypes;",
  "import A from './A'; const C = flag ? A : null; C.propTypes;",
  "import A from './A'; import { connect } from 'redux'; connect()(A).propTypes;",
  "import A from './A'; const wrap = (C) => { const W = () => null; W.propTypes = { ...(C.propTypes || {}) }; }; wrap(A);",
  "import A from './A'; get(A, 'propTypes.a');",
  "import A from './A'; 'propTypes' in A;",
  "import A from './A'; A.hasOwnProperty('propTypes');",
])('%s keeps that static alone', (reader) => {
  expect(staticsBeside(reader)).toBe('A.propTypes');
});

test.each(['typeof A.propTypes', "(typeof A)['propTypes']"])('the type %s is a read', (type) => {
  expect(staticsBeside(`import A from './A'; export type T = ${type};`, 'src/reader.ts')).toBe('A.propTypes');
});

test.each([
  'export function f(Component) { const { defaultProps } = Component; }',
  'export const f = ({ defaultProps }) => defaultProps;',
  'export const f = (child) => child.type.defaultProps;',
  "for (const key of ['defaultProps']) to[key] = from[key];",
])('%s may lead anywhere', (reader) => {
  expect(staticsBeside(reader)).toBe('A.defaultProps,B.defaultProps');
});

test.each([
  "import { Transition } from 'transitions'; Transition.propTypes;",
  'const defaultProps = {}; create({ defaultProps }); defaultProps.a;',
  "describe('propTypes', () => {});",
  'export const f = ({ InputProps }, more) => ({ ...InputProps, ...more.TransitionProps });',
  'class C { f() { return this.constructor.propTypes; } }',
])('%s keeps nothing', (reader) => {
  expect(staticsBeside(reader)).toBe('');
});

test('a file that does not parse keeps the statics that it may name', () => {
  expect(staticsBeside('A.propTypes; )')).toBe('A.propTypes');
});

test('a read that may lead anywhere is noted, and is no finding', () => {
  const { notes, listed } = convert({ 'A.jsx': component('A'), 'f.js': 'export const f = (C) => C.propTypes;' });
  expect({ notes, listed }).toEqual({
    notes: ['f.js:1: This may read the propTypes of any component, so each keeps that static.'],
    listed: [],
  });
});

test('`this.constructor` leads to the class and its heirs', () => {
  const { after } = convert({
    'heirs.jsx': `
      import { Component } from 'react';
      import Base from './base';
      export class Heir extends Base { static propTypes = { heir() {} }; render() {} }
      export class Other extends Component { static propTypes = { other() {} }; render() {} }`,
    'base.jsx': `
      import { Component } from 'react';
      export default class Base extends Component { f() { const { propTypes } = this.constructor; } }`,
  });
  expect(after['heirs.jsx'].match(/static propTypes = { \w+/g)).toEqual(['static propTypes = { heir']);
  expect(after['heirs.jsx']).toContain("fromPropTypes('Heir', Heir.propTypes)");
});

test("an heir keeps its propTypes while its parent does, or React 18 would check it by the parent's", () => {
  const { code } = convert(`
    import { Component } from 'react';
    class Base extends Component { static propTypes = { a() {} }; render() {} }
    class Heir extends Base { static propTypes = { b() {} }; }
    export const names = Object.keys(Base.propTypes);`);
  expect(code.match(/static propTypes/g)).toHaveLength(2);
});

test.each(['export const', 'const'])(
  '%s propTypes stays if it is read, and the resolver is made from it',
  (keyword) => {
    const declaration = `${keyword} propTypes = {\n  /** Doc. */\n  a: PropTypes.string,\n};`;
    const { code } = expectSameHtml(
      `import PropTypes from 'prop-types';\n${declaration}
    export const App = () => Object.keys(propTypes);
    App.propTypes = propTypes;`,
      'a',
    );
    expect(code).toContain(`${declaration}\n\nconst appOptions = fromPropTypes('App', propTypes);`);
    expect(code).not.toContain('App.propTypes');
  },
);

test('defaults are spread across files', () => {
  expectSameHtml(
    {
      'App.jsx': `
        import A from './A';
        export const App = ({ a, b }) => <>{a}{b}<A /></>;
        App.propTypes = { ...A.propTypes };
        App.defaultProps = { ...A.defaultProps, b: 'b' };`,
      'A.jsx': component('A'),
    },
    'aba',
  );
});

test.each([
  "const statics = { defaultProps: { a: 'a' } }; Object.assign(App, statics);",
  "const statics = {}; statics.defaultProps = { a: 'a' }; Object.assign(App, { ...statics });",
  "import * as statics from './statics'; Object.assign(App, statics);",
  "import { more } from './statics'; const extend = Object.assign; extend(App, more);",
  "function Other() {} Other.defaultProps = { a: 'a' }; Object.assign(App, Other);",
])('statics that are copied in by %s are converted', (code) => {
  const statics = "export const defaultProps = { a: 'a' };";
  const more = code.includes('more') ? 'export const more = { defaultProps };' : '';
  expectSameHtml({ 'App.jsx': `export const App = ({ a }) => a;\n${code}`, 'statics.js': statics + more }, 'a');
});

test('a nameless class shares the propTypes that stay with its resolver', () => {
  const { code } = expectSameHtml(
    `import { Component } from 'react';
    const wrap = (Inner) => {
      return class extends Component {
        static propTypes = { ...Inner.propTypes, a() {} };
        render() { return Object.keys(this.constructor.propTypes); }
      };
    };
    export const App = wrap(() => null);`,
    'a',
  );
  expect(code).toContain("fromPropTypes('Wrap', wrapPropTypes)");
});
