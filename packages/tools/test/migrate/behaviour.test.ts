import fc from 'fast-check';
import PropTypes from 'prop-types';
import { describeOptions } from 'react-options-resolver';
import { convert, expectSameHtml, load, render } from './support.js';

const head = "import React, { memo, forwardRef as withRef } from 'react'; import PropTypes from 'prop-types';";

describe('defaults arrive as on React 18', () => {
  test.each([
    'function X(props) { return props.a; }',
    'function X({ a = "parameter" }) { return a; }',
    'function X({ a } = {}) { return a; }',
    'function X(props) { const { a } = props; return a; }',
    'function X(props) { props = { ...props }; return props.a; }',
    'function X({ a }) { a += ""; return a; }',
    'function X({ ...props }) { const rawProps = props; return rawProps.a; }',
    'function X(props) { "use memo"; return props.a; }',
    'function X(props) {\n[0].map(String)\nreturn props.a\n}',
    'const props = 0; function X({ a }) { return props || a; }',
    'const useResolvedProps = 0, OptionsResolver = 0; const X = ({ a }) => useResolvedProps || OptionsResolver || a;',
    'const X = props => props.a;',
    'const X = (props) => /* => */ (0, props.a);',
    'const X = (props) =>\n// why\nprops.a;',
    'const X = memo(({ a }) => a);',
    'const X = React.memo(withRef(function X({ a }, ref) { return a; }), Object.is);',
    'const Inner = ({ a }) => a; Inner.displayName = "I"; const X = memo(Inner);',
    'const Y = ({ a }) => a; const X = Y;',
    'const X = Object.assign(({ a }) => a, { Item: 1 });',
    'const X = (({ a }) => a) as any;',
  ])('%s', (declaration) => {
    const source = `${head}\n${declaration}\nX.defaultProps = { a: 'default' };
      export const App = () => <><X />, <X a={undefined} />, <X a="given" /></>;`;
    const { code } = expectSameHtml(
      { [declaration.includes(' as ') ? 'a.tsx' : 'a.jsx']: source },
      'default, default, given',
    );
    expect(code).not.toContain('defaultProps');
  });

  test.each([
    "X['defaultProps'] = { a: 'yes' };",
    "Object.assign(X, { defaultProps: { a: 'yes' } });",
    "if (React) X.defaultProps = { a: 'yes' };",
    "X.defaultProps = { a: 'no' }; X.defaultProps = { ...X.defaultProps, a: 'yes' };",
    "X.defaultProps = { a: 'no' }; X.defaultProps.a = 'yes';",
    "X.defaultProps = {}; ['a'].forEach((key) => { X.defaultProps[key] = 'yes'; });",
    "const defaults = { a: 'no' }; X.defaultProps = defaults; defaults.a = 'yes';",
    "const base = { a: 'yes' }; X.defaultProps = { a: 'no', ...base };",
    "const base = { a: 'no' }; X.defaultProps = { ...base, a: 'yes' };",
    "const base = { b: 'no' }; X.defaultProps = { ...base, a: 'yes', b: undefined };",
    "const key = 'a'; X.defaultProps = { a: 'no', [key]: 'yes' };",
    "X.defaultProps = { get a() { return 'yes'; } };",
    "const a = 'yes'; X.defaultProps = { a };",
    "X.defaultProps = (() => ({ a: 'yes' }))();",
    "X.propTypes = { a: PropTypes.string }; const later = 'yes'; X.defaultProps = { a: later };",
    "let a = 'yes'; X.defaultProps = { a }; a = 'no'; X.propTypes = { a: PropTypes.string };",
    "const o = { a: 'yes' }; const d = { a: o.a }; o.a = 'no'; X.propTypes = {}; X.defaultProps = d;",
    "const words = ['no', 'yes']; X.propTypes = { b: PropTypes.any }; X.defaultProps = { a: words.shift(), b: words.shift() };",
    "let n = 0; X.defaultProps = { a: n++ ? 'no' : 'yes' }; n++; X.propTypes = {};",
  ])('%s', (statements) => {
    expectSameHtml(`${head}\nconst X = ({ a, b }) => b ?? a;\n${statements}\nexport const App = () => <X />;`, 'yes');
  });

  test('from a module that is required before the others', () => {
    expectSameHtml(
      {
        'a.js': `const defaults = require('./defaults');
          const React = require('react');
          const X = ({ a }) => a;
          X.defaultProps = defaults;
          exports.App = () => React.createElement(X);`,
        'defaults.js': "module.exports = { a: 'yes' };",
      },
      'yes',
    );
  });

  test('in a component that a HOC makes', () => {
    expectSameHtml(
      `function make(a) {
        function X(props) { return props.a; }
        X.defaultProps = { a };
        return X;
      }
      const [A, B] = [make(1), make(2)];
      export const App = () => <><A /><B /></>;`,
      '12',
    );
  });
});

test('a function is the same function, and its values are the same values', () => {
  const { after } = convert(`${head}
    export const seen = [];
    export const list = [];
    export function X(props) { seen.push(props); return null; }
    X.Item = 1;
    X.propTypes = { point: PropTypes.shape({ x: PropTypes.number }), children: PropTypes.node };
    X.defaultProps = { list, style: { top: 0 }, onClick() {} };`);
  const { X, seen, list } = load(after, 19);
  const given = { point: { y: 1 }, children: ['a'], ref: { current: null }, style: { left: 0 }, extra: 1 };
  expect(render(X, given, 19).logged).toEqual([]);
  render(X, {}, 19);

  expect([typeof X, X.name, X.Item]).toEqual(['function', 'X', 1]);
  for (const [name, value] of Object.entries({ ...given, list })) expect(seen[0][name]).toBe(value);
  expect(seen[1].onClick).toBe(seen[0].onClick);
  expect(seen[1]).not.toHaveProperty('point');
});

test('an async component calls no hook', async () => {
  const { after } = convert('export async function X({ a }) { return a; }\nX.defaultProps = { a: 1 };');
  expect(await load(after, 19).X({})).toBe(1);
});

test('a doc comment stays text', () => {
  const { code } = convert(`${head}
    function X() {}
    X.propTypes = {
      /**
       * It's "odd": \\ \${a} \`b\`
       * and wrapped.
       *
       * - a list
       * @example
       * one
       *   two
       */
      'it\\'s': PropTypes.bool,
    };`);
  const [option] = describeOptions(load({ 'a.jsx': `${code}\nexport { xOptions };` }, 19).xOptions);
  expect(option).toMatchObject({
    name: "it's",
    info: 'It\'s "odd": \\ ${a} `b` and wrapped.\n\n- a list\n@example\none\n  two',
  });
});

describe('checks', () => {
  const reportedOf = (Component: unknown, props: object) =>
    render(Component, props, 19)
      .logged.flatMap((line) => line.match(/(?<=`)[a-c](?=`)/g) ?? [])
      .filter((name, index, all) => all.indexOf(name) === index)
      .sort();

  test('a migrated component reports just the props that prop-types did', () => {
    const leaves = 'string number bool func array object symbol any elementType'
      .split(' ')
      .map((name) => `PropTypes.${name}`);
    const others = [
      'PropTypes.instanceOf(Date)',
      "PropTypes.oneOf(['a', -1, null])",
      'PropTypes.oneOf([true])',
      'PropTypes.shape({ x: PropTypes.number })',
    ];
    const { validator } = fc.letrec((tie) => ({
      validator: fc.tuple(tie('optional'), fc.constantFrom('', '.isRequired')).map((parts) => parts.join('')),
      optional: fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom(...leaves, ...others),
        tie('validator').map((item) => `PropTypes.arrayOf(${item})`),
        fc
          .array(tie('validator'), { minLength: 1, maxLength: 3 })
          .map((members) => `PropTypes.oneOfType([${members}])`),
      ),
    }));
    const values = [
      null,
      'a',
      'b',
      -1,
      0,
      true,
      false,
      () => {},
      {},
      { x: 'a' },
      new Date(),
      Symbol(),
      [],
      [null],
      ['a'],
      [0, 'a'],
      [[0]],
      [{}],
    ];

    fc.assert(
      fc.property(validator, (text) => {
        const { before, after } = convert(`${head}\nexport function X() {}\nX.propTypes = { a: ${text} };`);
        const [{ propTypes }, migrated] = [load(before, 19).X, load(after, 19).X];
        for (const a of [undefined, ...values]) {
          const spy = vi.spyOn(console, 'error').mockImplementation(() => {});
          PropTypes.resetWarningCache();
          PropTypes.checkPropTypes(propTypes, { a }, 'prop', 'X');
          const expected = spy.mock.calls.length > 0 ? ['a'] : [];
          spy.mockRestore();
          expect([a, reportedOf(migrated, { a })]).toEqual([a, expected]);
        }
      }),
      { seed: 19, numRuns: 150 },
    );
  });

  test.each([
    ['{ ...base, a: PropTypes.number, c: PropTypes.number }', ['b']],
    ['{ a: PropTypes.number, ...base }', ['a', 'b']],
    ['{ ...Object.fromEntries(Object.entries(base)), a: PropTypes.number }', ['b']],
    ['{ ...Object.assign({}, base), a: PropTypes.number }', ['b']],
    ['{ ...filled, a: PropTypes.number }', []],
    ['{ a: PropTypes.string, a: PropTypes.number }', []],
  ])('in %s the last validator of a name is the only one', (propTypes, expected) => {
    const { after } = convert(`${head}
      const base = { a: PropTypes.string, b: PropTypes.string };
      const filled = {};
      filled.a = PropTypes.string;
      export function X() {}
      X.propTypes = ${propTypes};`);
    expect(reportedOf(load(after, 19).X, { a: 1, b: 1, c: 1 })).toEqual(expected);
  });

  test('a custom validator sees the other props, and the defaults of the chain', () => {
    const { after } = convert(`${head}
      export function X() {}
      X.propTypes = { a: (props) => (props.b === 1 ? new Error('\`a\` is wrong') : null), b: PropTypes.number };
      X.defaultProps = { b: 1 };`);
    const { X } = load(after, 19);
    expect([reportedOf(X, {}), reportedOf(X, { b: 2 })]).toEqual([['a'], []]);
  });

  test('a class is checked by its own propTypes, or else by those that it inherits', () => {
    const { after, listed } = convert({
      'heirs.jsx': `${head} import Base from './base';
        export { Base };
        export class Own extends Base { static propTypes = { b: PropTypes.string }; }
        export class Super extends Base { static propTypes = { c: PropTypes.string }; render() { return super.render(); } }
        export class Silent extends Base {}
        export class Drawing extends Own { render() { return 'own'; } }`,
      'base.jsx': `${head}
        export default class Base extends React.Component { render() { return this.props.d; } }
        Base.propTypes = { a: PropTypes.string };
        Base.defaultProps = { d: 'default' };`,
    });
    const classes = load(after, 19);
    const reported = Object.entries(classes).map(([name, each]) => [
      name,
      reportedOf(each, { a: 1, b: 1, c: 1 }).join(),
    ]);
    expect(Object.fromEntries(reported)).toEqual({ Base: 'a', Own: 'b', Super: 'c', Silent: 'a', Drawing: 'b' });
    expect([render(classes.Own, {}, 19).html, listed]).toEqual(['default', []]);
  });

  test.each([
    'export const X = class extends React.Component { static propTypes = { a: PropTypes.string }; render = () => null; };',
    'const make = () => class extends React.Component { static propTypes = { a: PropTypes.string }; render() {} }; export const X = make();',
    'export class X extends React.Component { static get propTypes() { return { a: later }; } render() {} }\nconst later = PropTypes.string;',
    'export class X extends React.Component { static type = PropTypes.string; static propTypes = { a: this.type }; render() {} }',
    'class Base extends React.Component { render() {} } export class X extends Base { static propTypes = { a: PropTypes.string } }',
    "export function X() {}\nif (process.env.NODE_ENV !== 'production') { X.propTypes = { a: PropTypes.string }; }",
    "export function X() {}\nprocess.env.NODE_ENV !== 'production' ? (X.propTypes = { a: PropTypes.string }) : void 0;",
    'function Y() {}\nexport const X = memo(Y); Y.propTypes = { a: PropTypes.string }; X.defaultProps = { b: 1 };',
  ])('%s', (declaration) => {
    const { X } = load(convert(`${head}\n${declaration}`).after, 19);
    expect([reportedOf(X, { a: 1 }), reportedOf(X, { a: 'a' })]).toEqual([['a'], []]);
  });
});
