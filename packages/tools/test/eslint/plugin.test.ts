import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as entry from 'react-options-resolver-tools/eslint';
import { OptionsResolver } from 'react-options-resolver/core';
import { describe, expect, it } from 'vitest';
import { manifestOf } from '../support/describe.js';
import { createApp, installed } from './support.js';

const named = (name) => new OptionsResolver(name).setDefined(name.replace('.', ''));
const manifest = manifestOf(...['Button', 'MenuItem', 'Tabs.Tab', 'button'].map(named));
const packages = { ...installed('acme-ui', manifest), ...installed('@acme/ui', manifest) };
const wrong = "import { Button } from 'acme-ui'; <><Button x /><Button x /></>";

describe('the plugin', () => {
  it('is the only export, and has one recommended config with both rules', () => {
    expect(Object.keys(entry)).toEqual(['default']);
    expect(entry.default.configs.recommended).toEqual({
      name: 'options-resolver/recommended',
      plugins: { 'options-resolver': entry.default },
      rules: { 'options-resolver/no-deprecated-props': 'warn', 'options-resolver/valid-props': 'error' },
    });
  });

  it.each([
    ["import { Button as B } from 'acme-ui'; <B x />", 'Button'],
    ["import { Button as MenuItem } from '@acme/ui/deep/path'; <MenuItem x />", 'Button'],
    ["import * as ui from 'acme-ui'; <ui.Button x />", 'Button'],
    ["import B from 'acme-ui/Button'; <B x />", 'Button'],
    ["import B from 'acme-ui/Button/index.js'; <B x />", 'Button'],
    ["import B from 'acme-ui/menu-item'; <B x />", 'MenuItem'],
    ["import B from '@acme/ui/menu/item.mjs'; <B x />", 'MenuItem'],
    ["import M from 'acme-ui/tabs'; <M.Tab x />", 'TabsTab'],
    ["import { Menu as M } from 'acme-ui'; <M.Item x />", 'MenuItem'],
    ["import * as UI from 'acme-ui'; () => <UI.Tabs.Tab x />", 'TabsTab'],
  ])('follows %s', (code, expected) => {
    expect(createApp(packages).messages(code)).toEqual([`\`x\` is not a declared option. Expected \`${expected}\`.`]);
  });

  it.each([
    "import { Button } from 'acme-ui'; (Button) => <Button x />",
    "import { button } from 'acme-ui'; <button x />",
    "import { Other as Button, constructor as C } from 'acme-ui'; <Button x><C x /></Button>",
    "import { Button } from 'acme-ui'; <Button.Icon x />",
    "import Button from 'acme-ui'; <Button x />",
    "import { Button } from './acme-ui'; <Button x />",
    "import { Button } from 'not-installed'; <Button x />",
    "import { Button } from 'plain'; <Button x />",
    "import { Button } from 'other'; <Button x />",
    '<><Button x /><this.Button x /><a:b x /></>',
  ])('is silent on %s', (code) => {
    const files = { ...packages, 'node_modules/plain/index.js': '', ...installed('other', '{ "theme": "dark" }') };
    expect(createApp(files).messages(code)).toEqual([]);
  });

  it('reads the copy of the package that is nearest to the file', () => {
    const app = createApp({ ...packages, 'apps/old/node_modules/acme-ui/index.js': '' });
    expect([app.lint(wrong, 'apps/new/A.jsx').length, app.lint(wrong, 'apps/old/A.jsx').length]).toEqual([2, 0]);
  });

  it('prefers the file that the settings name, and sees when it changes', () => {
    const settings = { 'options-resolver': { manifests: { 'acme-ui': 'ui.json' } } };
    const app = createApp({ ...packages, 'ui.json': manifestOf(named('Button').setDefined('x')) }, { settings });
    expect(app.lint(wrong)).toHaveLength(0);
    writeFileSync(join(app.cwd, 'ui.json'), manifest);
    expect(app.lint(wrong)).toHaveLength(2);
  });

  it.each([
    ['is cut short', manifest.slice(0, 100), /^node_modules\/acme-ui\/options\.json is cut short/],
    ['is newer', '{ "formatVersion": 7 }', /^node_modules\/acme-ui\/options\.json has format version 7/],
  ])('reports once a manifest that %s', (_, text, message) => {
    expect(createApp(installed('acme-ui', text)).messages(wrong)).toEqual([expect.stringMatching(message)]);
  });

  it('reports a file that the settings name and that is missing', () => {
    const settings = { 'options-resolver': { manifests: { 'acme-ui': 'ui.json' } } };
    expect(createApp({}, { settings }).messages(wrong)).toEqual(['Cannot read ui.json: there is no such file.']);
  });
});
