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
    ["<Box items={[{ ['text']: 1 }, { [`text`]: 1 }]} />", '<Box items={[{ ["label"]: 1 }, { ["label"]: 1 }]} />'],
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

describe('an alias with a path', () => {
  const move = (resolver) =>
    resolver
      .setOptions('text', (text) => text.setDefined(['sort', 'pick']).setAllowedTypes('sort', 'string'))
      .setAlias('sortText', ['text', 'sort'])
      .setAlias('pickText', ['text', 'pick'])
      .setDeprecated('sortText', 'acme-ui', '2.0')
      .setDeprecated('pickText', 'acme-ui', '2.0');
  const table = move(new OptionsResolver('Box')).setOptions('inner', move).setDefined('a');

  it.each([
    ['<Box sortText="&lt;" a />', '<Box text={{ sort: "<" }} a />'],
    ['<Box sortText={a} a pickText />', '<Box text={{ sort: a, pick: true }} a />'],
    ['<Box pickText={(a, b)} text={{ sort, }} />', '<Box text={{ sort, pick: (a, b), }} />'],
    ['<Box pickText={a, b} />', '<Box text={{ pick: (a, b) }} />'],
    ['<Box text={{}} sortText="a" pickText="b" />', '<Box text={{ sort: "a", pick: "b" }} />'],
    ['<Box inner={{ sortText, pickText: (1, 2) }} />', '<Box inner={{ text: { sort: sortText, pick: (1, 2) } }} />'],
  ])('is fixed in %s', (code, fixed) => {
    expect(appWith(table).fix(code)).toBe(fixed);
  });

  it.each([
    '<Box sortText="a" text={text} />',
    '<Box sortText="a" text={{ sort: "b" }} />',
    '<Box sortText="a" text={{ ...text }} />',
    '<Box sortText="a" {...rest} />',
  ])('is reported in %s, and left', (code) => {
    expect(appWith(table).messages(code)).toEqual([table.validate({ sortText: 'a' }).issues[0].message]);
    expect(appWith(table).fix(code)).toBe(code);
  });

  it('has its value checked where it goes', () => {
    expect(appWith(table).messages('<Box sortText={1} pickText={1} />')).toContain(
      '`text.sort` must be of type string, but got 1.',
    );
  });
});
