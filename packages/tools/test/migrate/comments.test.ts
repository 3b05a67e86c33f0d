import { convert, load, render } from './support.js';

const tag = (entry: string, more = '') => `
import PropTypes from 'prop-types';
export const Tag = ({ kind }) => kind;
Tag.propTypes = {
  ${entry}
};
${more}`;

const logged = (code: string, props: object) => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  warn.mockClear();
  render(load({ 'a.jsx': code }, 19).Tag, props, 19);
  return warn.mock.calls.map(([text]) => String(text));
};

test.each([
  [
    '/** Its look. @deprecated Use `tone`. */',
    ".setInfo('kind', 'Its look.')\n  .setDeprecated('kind', 'ui', '2.0.0', 'Use `tone`.')",
  ],
  ['/**\r * Old.\r * @deprecated\r */', "'Old.')\n  .setDeprecated('kind', 'ui', '2.0.0')"],
  ['/** @deprecated */', "'string|null')\n  .setDeprecated('kind', 'ui', '2.0.0')"],
  [
    '/**\n * @deprecated since 1.4, use\n * tone.\n * @see x\n */',
    "'@see x')\n  .setDeprecated('kind', 'ui', '1.4', 'since 1.4, use tone.')",
  ],
])('%j becomes a deprecation', (doc, calls) => {
  const { code } = convert(tag(`${doc}\n  kind: PropTypes.string,`));
  expect(code).toContain(calls);
  expect([logged(code, {}), logged(code, { kind: 'a' })]).toEqual([[], [expect.stringContaining('deprecated')]]);
});

test('so it does in statics that stay, where the default that React passes raises nothing', () => {
  const { code } = convert(
    tag('/** @deprecated Use tone. */\n  kind: PropTypes.string,', "Tag.defaultProps = { kind: 'a' }; ({ ...Tag });"),
  );
  expect([logged(code, { kind: 'a' }), logged(code, { kind: 'b' })]).toEqual([
    [],
    [expect.stringContaining('Use tone.')],
  ]);
});

test('a comment on an item of oneOf stays with its value', () => {
  const { code } = convert(tag("kind: PropTypes.oneOf([\n    // The usual.\n    'a',\n    'b', // For errors.\n  ]),"));
  expect(code).toContain("('kind', [\n    // The usual.\n    'a',\n    'b', // For errors.\n    null,\n  ])");
});

test('a validator with any other comment inside stays as it is', () => {
  const entry = 'kind: PropTypes.oneOfType([\n    PropTypes.string, // A name.\n    PropTypes.number,\n  ]),';
  expect(convert(tag(entry)).code).toContain(entry);
});

test('a deprecation holds where its propTypes are set under a condition that is false', () => {
  const source = tag('/** @deprecated */\n  kind: PropTypes.string,').replace(
    'Tag.propTypes',
    'if (!Tag) Tag.propTypes',
  );
  expect(logged(convert(source).code, { kind: 'a' })).toEqual([expect.stringContaining('deprecated')]);
});
