import { createElement } from 'react';
import { OptionsResolver, resolveProps } from 'react-options-resolver';
import { describe, expect, it } from 'vitest';
import { appWith } from './support.js';

const base = new OptionsResolver('Base')
  .setRequired('label').setAllowedTypes('label', 'string')
  .define('variant').allowedValues('solid', 'ghost').info('How it looks.')
  .define('odd').allowedValues(NaN, 2n, Symbol('s'), { a: [1] }, new Date(0), createElement('b'))
  .define('count').allowedTypes('int', Date).allowedValues(0, (value) => value > 5)
  .define('tags').allowedTypes('string[]')
  .define('dense').deprecated('acme-ui', '2.0', () => '')
  .end()
  .setAlias('kind', 'variant').setAlias('mapped', 'variant', () => 'solid')
  .setOptions('columns', (column) => column.setPrototype('list').setDefined('width').setAllowedTypes('width', 'int'))
  .setOptions('named', (entry) => entry.setPrototype('record').setOptions('pad', (pad) => pad.setDefined('x')))
  .setOptions('varied', (group, parent) => (parent.dense ? group.allowExtraOptions() : group))
  .remove('data-gone'); // prettier-ignore
const box = base.extend('Box');

function runtimeMessages(resolver, props) {
  const messages = [];
  resolveProps(resolver, { label: '', ...props }, { check: true, onIssue: ({ message }) => messages.push(message) });
  return messages;
}

describe('valid-props', () => {
  it.each([
    ['varaint={any}', { varaint: 1 }],
    ['data-gone', { 'data-gone': true }],
    ['variant="gost"', { variant: 'gost' }],
    ['variant', { variant: true }],
    ['kind={`loud`}', { kind: 'loud' }],
    ['odd={-1}', { odd: -1 }],
    ['label={null}', { label: null }],
    ['count="3"', { count: '3' }],
    ['count={{ a: 1n }}', { count: { a: 1n } }],
    ['tags={["a", 1]}', { tags: ['a', 1] }],
    ['variant={wide ? "solid" : "gost"}', { variant: 'gost' }],
    ['variant={(a ? null : b) ?? (c && "gost")}', { variant: 'gost' }],
    ['columns={a ? [] : [b && { width: c ? 1 : 1.5 }]}', { columns: [{ width: 1.5 }] }],
    ['columns="a"', { columns: 'a' }],
    ['columns={[{}, 1]}', { columns: [{}, 1] }],
    ['columns={[first, { width: 1.5, ...rest }]}', { columns: [{}, { width: 1.5 }] }],
    ['named={{ "a b": { pad: { y } } }}', { named: { 'a b': { pad: { y: 1 } } } }],
  ])("reports %s with the runtime's message", (attribute, props) => {
    const expected = runtimeMessages(box, props);
    expect(expected).toHaveLength(1);
    expect(appWith(box).messages(`<Box ${attribute} />`)).toEqual(expected);
  });

  it('marks the name of an undeclared prop, and the value of a wrong one', () => {
    const places = appWith(box)
      .lint('<Box x="1" variant="y" />')
      .map(({ column, endColumn }) => [column, endColumn]);
    expect(places).toEqual([
      [6, 7],
      [20, 23],
    ]);
  });

  it.each([
    '<Box />',
    '<Box key="a" ref={ref} data-x aria-label="a">text</Box>',
    '<Box variant={variant} label={`a${b}`} tags={[a, 1]} x={undefined} />',
    '<Box count={1} odd={2n} mapped="anything" />',
    '<Box kind="loud" variant="solid" />',
    '<Box dense varied={{ x: 1 }} />',
  ])('is silent on %s', (code) => {
    expect(appWith(box).messages(code)).toEqual([]);
  });

  it.each([
    ['extras', (r) => r.allowExtraOptions(), 1],
    ['a filter', (r) => r.allowExtraOptions(() => false), 1],
    ['ignored names', (r) => r.setIgnoreUndefined(), 0],
  ])('with %s reports no undeclared name, unless a removed one is an error', (_, configure, count) => {
    const resolver = configure(base.extend('Box'));
    const expected = runtimeMessages(resolver, { 'data-gone': true });
    expect(expected).toHaveLength(count);
    expect(appWith(resolver).messages('<Box other data-gone />')).toEqual(expected);
  });

  it('reports a near miss of a name among rest props, as the hook does', () => {
    const open = base.extend('Box').allowRestProps();
    const expected = runtimeMessages(open, { varaint: 1 });
    expect(expected).toHaveLength(1);
    expect(appWith(open).messages('<Box varaint={any} id="a" />')).toEqual(expected);
    expect(appWith(open).messages('<Box varaint={any} variant="solid" />')).toEqual([]);
  });

  it.each(['Box', 'Base'])("takes an app's own values, allowed for %s", (name) => {
    const allow = { [name]: { variant: ['dashed'], label: [1] } };
    const app = appWith(box, { rules: { 'options-resolver/valid-props': ['error', { allow }] } });
    expect(app.messages('<><Box variant="dashed" /><Box kind="dashed" /></>')).toEqual([]);
    expect(app.messages('<Box variant="dotted" label={1} />')).toHaveLength(2);
  });
});
