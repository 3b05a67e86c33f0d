// What the tools make of a props type.
import { resolveProps } from 'react-options-resolver';
import { OptionsResolver } from 'react-options-resolver/core';
import { describe, expect, it } from 'vitest';
import { action, chart, either, item, listOf, needed, number, object, oneOf, recordOf, text, tree, typed } from '../../../test/support/shapes.js'; // prettier-ignore
import { toTable } from '../src/describe/toTable.js';
import { diffManifests } from '../src/diff/diffManifests.js';
import { findDamage } from '../src/manifest/findDamage.js';
import { appWith } from './eslint/support.js';
import { manifestOf } from './support/describe.js';

const read = (resolver) => JSON.parse(manifestOf(resolver));
const lines = (before, after) =>
  diffManifests(read(before), read(after)).map((one) => `${one.verdict}: ${one.message}`);

it('a table shows it', () => {
  expect(toTable(read(chart()), undefined)).toMatchInlineSnapshot(`
    "Chart
    Undeclared names pass in JSX.

    Option   Type                                                   Default  Required  Info       Deprecated
    title    string                                                          yes       Above it.
    size     "sm" | "md"                                            "md"
    small    boolean                                                                              yes. Use \`size\`.
    width    "auto" | number
    gap      /^\\d+px$/
    tags     string[]
    range    [number, number]
    items    list
      label  string                                                          yes
      items  list (as \`items\`)
    mark     { kind: "dot"; radius?: number } | { kind: "bar" }
    tree     string | (string | (string | (string | array)[])[])[]
    data     any
    onPick   function
    "
  `);
});

it('a manifest whose shape leads nowhere is damaged', () => {
  const manifest = read(chart());
  expect(findDamage(manifest)).toBeUndefined();
  delete manifest.components.Chart.shapes;
  expect(findDamage(manifest)).toBe('components.Chart.options[9].shape must name one of the shapes');
});

describe('diff', () => {
  const of = (shape) => typed(object({ a: shape }));
  const pair = (min, rest?) => ({ tuples: [{ items: [number, number], min, rest }] });
  const [dot, bar] = ['dot', 'bar'].map((kind) => object({ kind: needed(oneOf(kind)) }));

  it.each([
    ['a literal beside a type', number, { ...number, values: ['auto'] }],
    ['a pattern', oneOf('2px'), { patterns: ['^\\d+px$'] }],
    ['any string', { patterns: ['^\\d+px$'] }, text],
    ['a shorter tuple', pair(2), pair(1)],
    ['a longer tuple', pair(2), pair(2, text)],
    ['a list for a tuple', pair(2), listOf(number)],
    ['another member of a union', dot, either(dot, bar)],
    ['a wider member', either(dot, bar), either(dot, object({ kind: oneOf('bar'), x: number }))],
    ["a record's values", recordOf(oneOf(1)), recordOf(number)],
    ['a recursion', listOf(text), tree],
    ['a list of literals', listOf(oneOf('a')), listOf(oneOf('a', 'b'))],
    ['any value', listOf(item), { loose: true }],
  ])('calls %s a widening, and its loss breaking', (_, narrow, wide) => {
    expect(lines(of(narrow), of(wide))).toEqual([expect.stringMatching(/^compatible: `a` is widened/)]);
    expect(lines(of(wide), of(narrow))).toEqual([expect.stringMatching(/^breaking: `a` is narrowed/)]);
  });

  it('finds no change between checks that are written and the same from a type', () => {
    const written = new OptionsResolver('Box').setRequired('a').setAllowedTypes('a', 'string[]').setDefined('b');
    expect(
      lines(written.setAllowedValues('b', [1, 2]), typed(object({ a: needed(listOf(text)), b: oneOf(1, 2) }))),
    ).toEqual([]);
    expect([lines(chart(), chart()), lines(action(), action())]).toEqual([[], []]);
  });

  it('looks inside objects', () => {
    const next = listOf(object({ x: needed(number), y: { shape: text, deprecated: '' } }));
    expect(lines(of(listOf(object({ x: number, y: text }))), of(next))).toEqual([
      'breaking: `a.x` must now be given.',
      'compatible: `a.y` is deprecated.',
    ]);
  });

  it('sees a props type become a union that lacks some inputs', () => {
    const flat = typed(object({ kind: oneOf('link', 'button'), href: text, busy: { types: ['boolean'] } }), 'Action');
    expect(lines(flat.setDefault('kind', 'button'), action())).toEqual([
      expect.stringMatching(/^breaking: It no longer takes some sets/),
    ]);
    expect(lines(action(), flat)).toEqual([]);
  });
});

describe('ESLint', () => {
  const box = chart().extend('Box');

  it.each([
    ['size="xl"', { size: 'xl' }],
    ['small', { small: true }],
    ['width="wide"', { width: 'wide' }],
    ['gap="2em"', { gap: '2em' }],
    ['range={[1, "a"]}', { range: [1, 'a'] }],
    ['items={[{ label: 1, onClick }]}', { items: [{ label: 1 }] }],
    ['mark={{ kind: "dot", radius: "a" }}', { mark: { kind: 'dot', radius: 'a' } }],
    ['tree={["a", [1]]}', { tree: ['a', [1]] }],
    ['titel="a"', { title: undefined, titel: 'a' }],
  ])("reports %s with the runtime's message", (attribute, props) => {
    const expected = [];
    const onIssue = ({ code, message }) => code !== 'missing' && expected.push(message);
    resolveProps(box, { title: '', ...props }, { check: true, onIssue });
    expect(expected).toHaveLength(1);
    expect(appWith(box).messages(`<Box ${attribute} />`)).toEqual(expected);
  });

  it('is silent on what the compiler takes', () => {
    const code =
      '<Box width={1} data={{ a: 1 }} mark={{ kind: "bar", more: 1 }} items={[{ label: "a", more: 1 }]} id="a" />';
    expect(appWith(box).messages(code)).toEqual([]);
    const cell = typed(object({ rowSpans: text }, { foreign: ['rowSpan'] }));
    expect(appWith(cell).messages('<Box rowSpan={1} other />')).toEqual([expect.stringMatching(/^`other` is not/)]);
  });
});
