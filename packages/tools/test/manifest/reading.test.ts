import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { createFolder, runCommand } from '../support/command.js';

const kept = join(import.meta.dirname, 'kept');
const text = readFileSync(join(kept, 'version-1.json'), 'utf8');

/** Compares a file of this content with the kept one. */
const diffWith = (content) =>
  runCommand(['diff', 'options.json', join(kept, 'version-1.json')], {
    cwd: createFolder({ 'options.json': content }),
  });

function edited(edit) {
  const manifest = JSON.parse(text);
  edit(manifest.components.Menu, manifest);
  return JSON.stringify(manifest);
}

it.each(['version-1', 'version-2'])('format %s is read as its source is', async (name) => {
  const outcome = await runCommand(['diff', `${name}.json`, `${name}.js`], { cwd: kept });
  expect(outcome).toEqual({ code: 0, stdout: 'No changes.\n', stderr: '' });
});

describe('a manifest', () => {
  it.each([
    ['a byte-order mark and CRLF', `\uFEFF${text.replaceAll('\n', '\r\n')}`],
    ['UTF-16', Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['fields that a later release added', edited((menu, manifest) => (menu.later = manifest.later = 1))],
  ])('is read with %s', async (_, content) => {
    expect(await diffWith(content)).toEqual({ code: 0, stdout: 'No changes.\n', stderr: '' });
  });

  it.each([
    ['empty', '', 'is empty.'],
    ['cut short', text.slice(0, 500), 'is cut short, or is not valid JSON: '],
    ['other JSON', '[]', 'is no manifest: it has no "formatVersion".'],
    [
      'newer',
      '{ "formatVersion": 3 }',
      'has format version 3, which is newer than the version 2 that this release reads.',
    ],
    ['of no version', '{ "formatVersion": "1" }', 'is a damaged manifest: formatVersion must be a whole number'],
    ['without components', '{ "formatVersion": 1 }', 'is a damaged manifest: components must be there.'],
    [
      'wrong in a type',
      edited((menu) => (menu.options[0].types = ['strng'])),
      'is a damaged manifest: components.Menu.options[0].types[0] must be a type.',
    ],
    [
      'short of a group',
      edited((menu) => delete menu.groups.items),
      'is a damaged manifest: components.Menu.options[4].group must name one of the groups.',
    ],
    [
      'short of the option of an alias',
      edited((menu) => menu.options.shift()),
      'is a damaged manifest: components.Menu.options[2].aliasOf must name an option.',
    ],
  ])('is refused when it is %s', async (_, content, cause) => {
    const { code, stdout, stderr } = await diffWith(content);
    expect(stderr).toContain(`Error: options.json ${cause}`);
    expect([code, stdout, stderr.trim().split('\n').length]).toEqual([2, '', 1]);
  });
});
