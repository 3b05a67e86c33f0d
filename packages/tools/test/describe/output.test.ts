import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { describe, expect, it } from 'vitest';
import { toTable } from '../../src/describe/toTable.js';
import { createFolder, runCommand } from '../support/command.js';
import { describeFiles, IMPORTS } from '../support/describe.js';

const files = {
  'ui.js': `${IMPORTS}
    const item = (nested) => nested.setPrototype('list').setRequired('label').setAllowedTypes('label', 'node')
      .setAlias('text', 'label').setDeprecated('text', 'acme-ui', '2.0').setOptions('items', item);
    export const list = new OptionsResolver('List')
      .setDefault('size', 'md').setAllowedValues('size', ['sm', 'md']).setInfo('size', 'Its height.')
      .setOptions('items', item);
    export const menu = list.extend('Menu/Bar').setDefault('size', 'sm').allowExtraOptions()
      .setDefault('gap', computed(() => 1)).setDeprecated('gap', 'acme-ui', '3.0', 'Drop %name%.');`,
};
const print = async (...flags) => (await describeFiles(files, ['.', ...flags])).stdout;

describe('the table', () => {
  it('groups by ancestor, marks overridden defaults and indents groups', async () => {
    expect(await print()).toMatchInlineSnapshot(`
      "List

      Option   Type               Default  Required  Info         Deprecated
      size     "sm" | "md"        "md"               Its height.
      items    list
        label  node                        yes
        text   alias of \`label\`                                   since acme-ui 2.0. Use \`label\` instead.
        items  list (as \`items\`)

      Menu/Bar
      Extends List. Undeclared names pass.

      Option   Type               Default            Required  Info         Deprecated
      gap      any                (computed)                                since acme-ui 3.0. Drop gap.
      From List:
      size     "sm" | "md"        "sm" (overridden)            Its height.
      items    list
        label  node                                  yes
        text   alias of \`label\`                                             since acme-ui 2.0. Use \`label\` instead.
        items  list (as \`items\`)
      "
    `);
  });

  it('has only the deprecated options, and the groups on the way', async () => {
    expect(await print('--deprecated', '--component', 'List')).toMatchInlineSnapshot(`
      "List

      Option   Type               Default  Required  Info  Deprecated
      items    list
        text   alias of \`label\`                            since acme-ui 2.0. Use \`label\` instead.
        items  list (as \`items\`)
      "
    `);
  });

  it.each([
    ['size', ['size']],
    ['label', ['items', 'label', 'items']],
    ['items[].items.text', ['items', 'text', 'items']],
    ['items', ['items', 'label', 'text', 'items']],
  ])('has only --option %s', async (name, rows) => {
    const lines = (await print('--component', 'List', '--option', name)).trim().split('\n').slice(3);
    expect(lines.map((line) => line.trim().split(' ')[0])).toEqual(rows);
  });

  it('wraps to the width of a terminal, and loses no word', () => {
    const info = 'One two three four five six seven eight nine ten eleven twelve thirteen fourteen.';
    const manifest = { components: { A: { options: [{ name: 'a', info }] } } };
    const table = toTable(manifest, { columns: 70 });
    expect(Math.max(...table.split('\n').map((line) => line.length))).toBeLessThanOrEqual(70);
    expect(table.replace(/\s+/g, ' ')).toContain(info);
  });
});

describe("a user's text stays text", () => {
  const hostile = {
    'a.js': `${IMPORTS} export const a = new OptionsResolver('<A>').setDefault('a|b', '<i>\`')
      .setInfo('a|b', 'Use <b> | {x} *y*\\nor \`a|b\`, \`<i>\` \\u001b[31m');`,
  };

  it('in Markdown', async () => {
    expect((await describeFiles(hostile, ['.', '--format', 'markdown'])).stdout).toMatchInlineSnapshot(`
      "## &lt;A&gt;

      | Option | Type | Default | Required | Info | Deprecated |
      | --- | --- | --- | --- | --- | --- |
      | \`a\\|b\` | \`any\` | "&lt;i&gt;\\\`" |  | Use &lt;b&gt; \\| \\{x\\} \\*y\\* or \`a\\|b\`, &lt;i&gt; \\\\u001b\\[31m |  |
      "
    `);
  });

  it('in a terminal', async () => {
    expect((await describeFiles(hostile)).stdout).toContain('Use <b> | {x} *y* or `a|b`, `<i>` \\u001b[31m\n');
  });
});

describe('--format json-schema', () => {
  it('gives $defs whose references resolve there', async () => {
    const document = JSON.parse(await print('--format', 'json-schema'));
    expect([Object.keys(document), Object.keys(document.$defs)]).toEqual([['$defs'], ['List', 'Menu/Bar']]);
    const takes = new Ajv2020().compile({ ...document, $ref: '#/$defs/Menu~1Bar' });
    const inputs = [['a'], [{}]].map((text) => ({ items: [{ label: 1, items: [{ text }] }] }));
    expect(inputs.map((input) => takes(input))).toEqual([true, false]);
  });

  it('gives one schema alone with --component', async () => {
    const schema = JSON.parse(await print('--format', 'json-schema', '--component', 'List'));
    expect(schema).toMatchObject({ $schema: 'https://json-schema.org/draft/2020-12/schema', title: 'List' });
    expect(new Ajv2020().compile(schema)({ items: [{}] })).toBe(false);
  });
});

describe('the flags', () => {
  it('--out writes there instead, and makes the folder', async () => {
    const cwd = createFolder(files);
    const outcome = await runCommand(['describe', '.', '--format', 'markdown', '--out', 'docs/props.md'], { cwd });
    expect(outcome).toEqual({ code: 0, stdout: '', stderr: '' });
    expect(readFileSync(join(cwd, 'docs/props.md'), 'utf8')).toContain('| `items[].label` | `node` |  | yes |');
  });

  it('--help says that it runs the code, and has an example', async () => {
    expect(await print('--help')).toMatch(/runs the code[^]*options-resolver describe src/);
  });

  it.each([
    [['--component', 'lsit'], 'There is no component "lsit". Did you mean "List"?'],
    [['--component', 'constructor'], 'There is no component "constructor".'],
    [['--option', 'lable'], 'There is no option "lable". Did you mean "label"?'],
    [['--format', 'yaml'], 'There is no format "yaml". The formats are: table, markdown, json, json-schema.'],
    [['--format', 'json-schema', '--deprecated'], 'A schema describes a whole input'],
    [['--out', 'ui.js/a'], 'Cannot write ui.js/a'],
  ])('%j is misuse', async (flags, message) => {
    const outcome = await describeFiles(files, ['.', ...flags]);
    expect(outcome).toEqual({ code: 2, stdout: '', stderr: expect.stringContaining(`Error: ${message}`) });
  });
});

it('writes a strict schema for the components that are asked for', async () => {
  const files = {
    'a.js': `${IMPORTS} export const a = new OptionsResolver('A').setDefined('x').setAllowedTypes('x', 'int');
      export const b = new OptionsResolver('B').setRequired('f').setAllowedTypes('f', 'function');`,
  };
  const strict = (...more) => describeFiles(files, ['.', '--format', 'json-schema', '--strict', ...more]);
  expect(JSON.parse((await strict('--component', 'A')).stdout).required).toEqual(['x']);
  expect(await strict()).toMatchObject({ code: 2, stderr: expect.stringContaining('Error: B: `f` must be given') });
});
