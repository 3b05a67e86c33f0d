import { convert, dedent } from './support.js';

const expectOutput = (before: string, after: string, file = 'a.jsx') =>
  expect(convert({ [file]: before })).toMatchObject({ code: dedent(after), listed: [] });

test('a function gets a chain and the hook', () => {
  expectOutput(
    `
    import PropTypes from 'prop-types';

    export function Button({ size, label, ...rest }) {
      return <button className={size} {...rest}>{label}</button>;
    }

    Button.propTypes = {
      /** What the button says. */
      label: PropTypes.string.isRequired,
      size: PropTypes.oneOf(['sm', 'md']),
      onClick: PropTypes.func,
    };

    Button.defaultProps = { size: 'md' };
    `,
    `
    import { OptionsResolver, useResolvedProps } from 'react-options-resolver';

    export function Button(props) {
      const { size, label, ...rest } = useResolvedProps(buttonOptions, props);
      return <button className={size} {...rest}>{label}</button>;
    }

    const buttonOptions = new OptionsResolver('Button')
      .setRequired('label')
      .setAllowedTypes('label', 'string')
      .setInfo('label', 'What the button says.')
      .setDefault('size', 'md')
      .setAllowedValues('size', ['sm', 'md', null])
      .setDefined('onClick')
      .setAllowedTypes('onClick', 'function|null')
      .allowRestProps();
    `,
  );
});

test('a constant becomes the resolver, and only what no chain can say goes to fromPropTypes', () => {
  expectOutput(
    `
    import PropTypes from 'prop-types';
    import { tagType } from 'types';

    const propTypes = {
      /** The element to draw. */
      tag: tagType, // shared
      open: PropTypes.bool,
      point: PropTypes.shape({
        x: PropTypes.number,
      }),
    };

    function Card(props) {
      const { tag: Tag = 'div' } = props;
      return <Tag />;
    }

    Card.propTypes = propTypes;

    export default Card;
    `,
    `
    import PropTypes from 'prop-types';
    import { useResolvedProps } from 'react-options-resolver';
    import { fromPropTypes } from 'react-options-resolver/prop-types';
    import { tagType } from 'types';

    const cardOptions = fromPropTypes('Card', {
      tag: tagType, // shared
      point: PropTypes.shape({
        x: PropTypes.number,
      }),
    })
      .setInfo('tag', 'The element to draw.')
      .setDefined('open')
      .setAllowedTypes('open', 'bool|null');

    function Card(props) {
      const { tag: Tag = 'div' } = useResolvedProps(cardOptions, props);
      return <Tag />;
    }

    export default Card;
    `,
  );
});

test('a class keeps its defaults, and reports', () => {
  expectOutput(
    `
    import { Component } from 'react';
    import { string } from 'prop-types';

    export default class Tag extends Component {
      static propTypes = { tone: string };

      static defaultProps = { tone: 'calm' };

      render() {
        return this.props.tone;
      }
    }
    `,
    `
    import { Component } from 'react';
    import { OptionsResolver } from 'react-options-resolver';
    import { reportProps } from 'react-options-resolver/prop-types';

    export default class Tag extends Component {
      static defaultProps = { tone: 'calm' };

      render() {
        reportProps(tagOptions, this.props);
        return this.props.tone;
      }
    }

    const tagOptions = new OptionsResolver('Tag')
      .setDefaults(Tag.defaultProps)
      .setDefined('tone')
      .setAllowedTypes('tone', 'string|null')
      .allowRestProps();
    `,
  );
});

test("new code has the file's quotes, indentation, semicolons and line ends, and the byte-order mark stays", () => {
  const file = (...lines: string[]) => `\uFEFF${lines.join('\r\n')}`;
  const before = file(
    'import PropTypes from "prop-types"',
    '',
    'export const Tag = (props) => (',
    '\t<b title={`a',
    '  b`}>{props.tone}</b>',
    ')',
    'Tag.propTypes = {',
    '\t/** Says "how". */',
    '\ttone: PropTypes.node',
    '}',
  );
  expect(convert(before).code).toBe(
    file(
      'import { OptionsResolver, useResolvedProps } from "react-options-resolver"',
      '',
      'export const Tag = (rawProps) => {',
      '\tconst props = useResolvedProps(tagOptions, rawProps)',
      '\treturn (',
      '\t\t<b title={`a',
      '  b`}>{props.tone}</b>',
      '\t)',
      '}',
      'const tagOptions = new OptionsResolver("Tag")',
      '\t.setDefined("tone")',
      '\t.setAllowedTypes("tone", "node")',
      `\t.setInfo("tone", 'Says "how".')`,
      '\t.allowRestProps()',
    ),
  );
});

test('CommonJS gets a require, after its directive', () => {
  expectOutput(
    `
    'use strict';
    const PropTypes = require('prop-types');
    const { any } = PropTypes;

    function Tag() {}
    Tag.propTypes = { a: any };
    module.exports = Tag;
    `,
    `
    'use strict';
    const { OptionsResolver, useResolvedProps } = require('react-options-resolver');

    function Tag(props) {
      useResolvedProps(tagOptions, props);
    }
    const tagOptions = new OptionsResolver('Tag').setDefined('a').allowRestProps();
    module.exports = Tag;
    `,
    'a.js',
  );
});

const tag = 'export function Tag(props) { return props.a; }';

test.each([
  ["'use client';\n\n", /^'use client';\n\nimport .*\n\nexport/],
  ['#!/usr/bin/env node\n', /^#!.*\nimport .*\n\nexport/],
  ['// @flow\n/** A tag. */\n', /^\/\/ @flow\nimport .*\n\n\/\*\* A tag/],
  ["import './a.css';\n", /^import .*resolver';\nimport '.\/a.css';/],
  [
    "import { computed } from 'react-options-resolver';\n",
    /^import { computed, OptionsResolver, useResolvedProps } from/,
  ],
])('the import finds its place after %j', (head, expected) => {
  expect(convert(`${head}${tag}\nTag.defaultProps = { a: 1 };\n`).code).toMatch(expected);
});

test.each([
  [
    "import PT, { string, shape } from 'prop-types';",
    '{ a: string, b: PT.bool, c: shape({}) }',
    "import { shape } from 'prop-types';",
  ],
  ["import PT, { string } from 'prop-types';", '{ a: string, c: PT.shape({}) }', "import PT from 'prop-types';"],
  [
    "import { shape, string, func } from 'prop-types';",
    '{ a: string, c: shape({}) }',
    "import { shape, func } from 'prop-types';",
  ],
  [
    "const { shape, string } = require('prop-types');",
    '{ a: string, c: shape({}) }',
    "const { shape } = require('prop-types');",
  ],
])('of %s, only what lost its last use goes', (head, propTypes, expected) => {
  expect(convert(`${head}\n${tag}\nTag.propTypes = ${propTypes};\n`).code.split('\n')).toContain(expected);
});

test('no comment is lost but an excuse for code that is gone', () => {
  const { code } = convert(`
    import PropTypes from 'prop-types';
    ${tag}
    // one
    Tag.propTypes /* two */ = {
      // three
      a: PropTypes.oneOf([1 /* four */]), // five
      // eslint-disable-next-line react/forbid-prop-types
      b: PropTypes.object,
      // six
    }; // seven
    // eight
    Tag.defaultProps = { /* nine */ a: /* ten */ 1 };
  `);
  for (const word of 'one two three four five six seven eight nine ten'.split(' '))
    expect(code).toMatch(new RegExp(`/[/*] ${word}`));
  expect(code).not.toContain('eslint');
});

test('a long call is broken as a formatter would', () => {
  const { code } = convert(`
    import PropTypes from 'prop-types';
    ${tag}
    Tag.propTypes = {
      /**
       * The side on which the tag stands,
       * when there is room for it on that side.
       */
      a: PropTypes.oneOf([
        'top-start', 'top-end', 'bottom-start', 'bottom-end', 'centre',
      ]),
    };
  `);
  expect(code).toContain(".setAllowedValues('a', [\n    'top-start',\n");
  expect(code).toContain(
    ".setInfo(\n    'a',\n    'The side on which the tag stands, when there is room for it on that side.',\n  )",
  );
});

test.each([
  ['Menu.Item', 'const Menu = {}; Menu.Item = (props) => props.a;', 'menuItemOptions'],
  ['URLInput', 'const URLInput = (props) => props.a;', 'urlInputOptions'],
  ['Tag', 'const Tag = function Inner(props) { return tagOptions; };', 'tagOptions2'],
])('the resolver of %s is named as its variable is', (name, declaration, variable) => {
  expect(convert(`${declaration}\n${name}.defaultProps = { a: 1 };`).code).toContain(
    `const ${variable} = new OptionsResolver('${name}')`,
  );
});
