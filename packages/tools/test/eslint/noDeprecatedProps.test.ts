import { OptionsResolver } from 'react-options-resolver/core';
import { describe, expect, it } from 'vitest';
import { appWith } from './support.js';

const aliases = {
  text: ['label'],
  caption: ['label'],
  content: ['children'],
  id: ['key'],
  spaced: ['two words'],
  primary: ['variant', (on) => (on ? 'solid' : 'ghost')],
  quoted: ['variant', (on) => (on ? '"a" &amp; b' : undefined)],
  enabled: ['disabled', (on) => !on],
  upper: ['variant', (text) => text.toUpperCase()],
};

function declare(resolver) {
  resolver.setDefined(['label', 'children', 'key', 'two words', 'variant', 'disabled', 'dense', 'gap']);
  for (const [name, [target, map]] of Object.entries(aliases)) {
    resolver.setAlias(name, target, map).setDeprecated(name, 'acme-ui', '2.0');
  }
  return resolver
    .setAlias('title', 'label')
    .setDeprecated('dense', 'acme-ui', '3.0', 'Drop %name%, as {{path}} says.')
    .setDeprecated('gap', 'acme-ui', '3.0', () => 'Sometimes.');
}

const box = declare(new OptionsResolver('Box')).setOptions('items', (item) => declare(item.setPrototype('list')));

describe('no-deprecated-props', () => {
  it("reports with the runtime's words, unless a callback decides", () => {
    const { issues } = box.validate({ dense: true, text: 'a', items: [{}, { text: 'b' }] });
    const messages = appWith(box).messages('<Box dense text="a" gap title="c" items={[{}, { text }]} />');
    expect(messages.toSorted()).toEqual(issues.map(({ message }) => message).sort());
    expect(messages).toHaveLength(3);
  });

  it.each([
    ["<Box text = /* why */ 'a' primary />", '<Box label = /* why */ \'a\' variant="solid" />'],
    ['<Box primary={false} enabled={false} />', '<Box variant="ghost" disabled />'],
    ['<Box enabled quoted={true} />', '<Box disabled={false} variant={"\\"a\\" &amp; b"} />'],
    ['<Box content={a}>\n  {/* none */}\n</Box>', '<Box children={a}>\n  {/* none */}\n</Box>'],
    [
      "<Box items={[{ text }, { 'text': 1, primary: true }, { spaced }]} />",
      '<Box items={[{ label: text }, { label: 1, variant: "solid" }, { "two words": spaced }]} />',
    ],
  ])('fixes %s', (code, fixed) => {
    expect(appWith(box).fix(code)).toBe(fixed);
  });

  it('fixes TypeScript', () => {
    expect(appWith(box).fix('<Box<T> primary={true as const} />', 'App.tsx')).toBe('<Box<T> variant="solid" />');
  });

  it.each([
    '<Box dense />',
    '<Box text="a" {...rest} />',
    '<Box {...rest} text="a" />',
    '<Box text="a" label={maybe} />',
    '<Box text="a" caption="b" />',
    '<Box text="a" title="b" />',
    '<Box text="a" text="b" />',
    '<Box content="a">b</Box>',
    '<Box id="a" spaced="b" />',
    '<Box primary={isOn} />',
    '<Box primary="true" />',
    '<Box primary={/* why */ true} />',
    '<Box quoted={false} />',
    '<Box upper />',
    '<Box items={[{ text, ...rest }, { text, [key]: 1 }]} />',
  ])('reports %s, and makes no fix that could change the result', (code) => {
    const app = appWith(box);
    expect(app.lint(code).map(({ ruleId }) => ruleId)).toContain('options-resolver/no-deprecated-props');
    expect(app.fix(code)).toBe(code);
  });
});
