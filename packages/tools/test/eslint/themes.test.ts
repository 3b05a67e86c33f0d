import { OptionsResolver } from 'react-options-resolver/core';
import { describe, expect, it } from 'vitest';
import { manifestOf } from '../support/describe.js';
import { createApp, installed } from './support.js';

const button = new OptionsResolver('Button')
  .setDefined(['label', 'tone'])
  .setAllowedValues('tone', ['calm', 'loud'])
  .setAlias('text', 'label')
  .setDeprecated('text', 'acme-ui', '2.0');
const manifest = manifestOf(button, button.extend('IconButton').setDefined('icon'));

const head = "import { OptionsProvider } from 'react-options-resolver';\n";
const app = (files = {}) =>
  createApp({ 'package.json': '{ "dependencies": { "acme-ui": "2" } }', ...installed('acme-ui', manifest), ...files });
const wrong = "{ Button: { text: 'a', tone: 'zzz' } }";

describe("a provider's defaults", () => {
  it.each([
    `<OptionsProvider defaults={${wrong}} />`,
    `<OptionsProvider defaults={dark ? ${wrong} : undefined} />`,
    `const theme = ${wrong} as const; <><OptionsProvider defaults={theme} /><OptionsProvider defaults={theme} /></>`,
    `const theme = useMemo(() => (${wrong}), []); <OptionsProvider defaults={theme} />`,
    "const Button = { text: 'a', tone: 'zzz' }; <OptionsProvider defaults={{ Button }} />",
    `export const theme: OptionsDefaults = ${wrong};`,
    `export default ${wrong} satisfies OptionsDefaults;`,
  ])('are checked and fixed in %s', (code) => {
    expect(app().messages(head + code, 'App.tsx')).toEqual([
      '`text` is deprecated since acme-ui 2.0. Use `label` instead.',
      '`tone` must be "calm" or "loud", but got "zzz".',
    ]);
    expect(app().fix(head + code, 'App.tsx')).toBe(head + code.replace('text:', 'label:'));
  });

  it('are not fixed where other code reads them', () => {
    const code = `${head}const theme = ${wrong}; <OptionsProvider defaults={theme}>{theme.Button.text}</OptionsProvider>`;
    expect([app().messages(code).length, app().fix(code)]).toEqual([2, code]);
  });

  it.each([
    "<OptionsProvider defaults={{ Button: { icon: 'a' }, Own: { x: 1 }, IconButton: null }} />",
    "<OptionsProvider defaults={{ Button: { tone: 'brand' } }} allow={{ Button: { tone: ['brand'] } }} />",
  ])('may be %s', (code) => {
    expect(app().messages(head + code)).toEqual([]);
  });

  it('go by the package that the file imports, where two have the name', () => {
    const two = app({
      'package.json': '{ "dependencies": { "acme-ui": "2", "other": "1" } }',
      ...installed('other', manifestOf(new OptionsResolver('Button').allowExtraOptions())),
    });
    const code = `<OptionsProvider defaults={${wrong}} />`;
    expect(two.messages(head + code)).toEqual([]);
    expect(two.messages(`import { OptionsProvider } from 'acme-ui';${code}`)).toHaveLength(2);
  });
});
