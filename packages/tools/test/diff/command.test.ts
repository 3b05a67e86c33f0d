import { describe, expect, it } from 'vitest';
import { createFolder, runCommand } from '../support/command.js';
import { IMPORTS } from '../support/describe.js';

const table = (width, more = '') => `${IMPORTS} export const table = new OptionsResolver('Table')${more}
  .setOptions('columns', (column) => column.setPrototype('list').setDefined('width').setAllowedTypes('width', '${width}'));`;

const files = {
  'v1/table.js': table('number'),
  'v1/tag.js': `${IMPORTS} export const tag = new OptionsResolver('<Tag>');`,
  'v2/table.js': table('int|null', ".setDefined('dense').addRule(() => {})"),
};
const diff = (...args) => runCommand(['diff', ...args], { cwd: createFolder(files) });

describe('diff', () => {
  it('lists the changes, gravest first, and exits 1 if one is breaking', async () => {
    const { code, stdout, stderr } = await diff('v1', 'v2');
    expect([code, stderr]).toEqual([1, '']);
    expect(stdout).toMatchInlineSnapshot(`
      "breaking    <Tag>: The component is gone.
      breaking    Table: \`columns.width\` is narrowed from \`number\` to \`int | null\`.
      review      Table: It gains a rule.
      compatible  Table: \`dense\` is new.

      2 breaking, 1 to review, 1 compatible.
      "
    `);
  });

  it('takes a manifest for either side, and exits 0 if nothing is breaking', async () => {
    const cwd = createFolder(files);
    await runCommand(['describe', 'v1', '--format', 'json', '--out', 'options.json'], { cwd });
    const same = await runCommand(['diff', 'options.json', 'v1/*.js'], { cwd });
    expect(same).toEqual({ code: 0, stdout: 'No changes.\n', stderr: '' });
    const grown = await runCommand(['diff', 'v1/table.js', 'options.json'], { cwd });
    expect(grown).toMatchObject({ code: 0, stdout: expect.stringContaining('<Tag>: The component is new.') });
  });

  it('gives JSON', async () => {
    const { changes } = JSON.parse((await diff('v1', 'v2', '--format', 'json')).stdout);
    expect(changes.slice(0, 2)).toEqual([
      { verdict: 'breaking', component: '<Tag>', path: [], message: 'The component is gone.' },
      {
        verdict: 'breaking',
        component: 'Table',
        path: ['columns', 'width'],
        message: expect.stringContaining('narrowed'),
      },
    ]);
  });

  it('gives release notes', async () => {
    expect((await diff('v1', 'v2', '--format', 'markdown')).stdout).toMatchInlineSnapshot(`
      "## Breaking changes

      - **&lt;Tag&gt;:** The component is gone.
      - **Table:** \`columns.width\` is narrowed from \`number\` to \`int | null\`.

      ## Changes to review

      - **Table:** It gains a rule.

      ## Compatible changes

      - **Table:** \`dense\` is new.
      "
    `);
  });

  it.each([
    [['v1'], 'diff takes two paths, the old and the new, but got 1.'],
    [['v1', 'v2', 'v3'], 'diff takes two paths, the old and the new, but got 3. Put a glob in quotes.'],
    [['none.json', 'v2'], 'Cannot read none.json: there is no such file.'],
    [['none', 'v2'], '"none" matches no JavaScript or TypeScript file.'],
    [['v1', 'v2', '--format', 'table'], 'There is no format "table". The formats are: text, markdown, json.'],
  ])('refuses %j', async (args, message) => {
    expect(await diff(...args)).toEqual({ code: 2, stdout: '', stderr: `Error: ${message}\n` });
  });
});
