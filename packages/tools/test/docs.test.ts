// Plays the pages on the tools: a block marked `file=PATH` is written there, and one marked `console in=FOLDER` is run.
import { exec } from 'node:child_process';
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';
import { bin, createFolder } from './support/command.js';

const root = join(import.meta.dirname, '../../..');
const programs = { 'options-resolver': bin, eslint: join(root, 'node_modules/eslint/bin/eslint.js') };

function createWorkspace() {
  const folder = createFolder({
    'package.json': '{ "type": "module" }',
    'node_modules/.keep': '',
    'acme-ui/tsconfig.json': '{ "compilerOptions": { "strict": true, "jsx": "react-jsx", "module": "preserve" } }',
  });
  symlinkSync(root, join(folder, 'node_modules/react-options-resolver'));
  symlinkSync(join(root, 'packages/tools'), join(folder, 'node_modules/react-options-resolver-tools'));
  symlinkSync(join(folder, 'acme-ui'), join(folder, 'node_modules/acme-ui'));
  return folder;
}

function print(command, cwd) {
  const line = command.replace(/npx (\S+)/, (_, name) => `"${process.execPath}" "${programs[name]}"`);
  const env = { ...process.env, NO_COLOR: '1' };
  return new Promise((resolve) => exec(line, { cwd, env }, (_, stdout, stderr) => resolve(stdout + stderr)));
}

it.each(['tools.md', 'manifest.md'])('docs/%s shows what the commands print', { timeout: 120_000 }, async (page) => {
  const workspace = createWorkspace();
  const blocks = readFileSync(join(root, 'docs', page), 'utf8').matchAll(/^```\w+ (file|in)=(\S+)\n([^]*?)^```$/gm);
  expect.hasAssertions();
  for (const [, kind, path, text] of blocks) {
    const place = join(workspace, path);
    if (kind === 'file') {
      mkdirSync(dirname(place), { recursive: true });
      writeFileSync(place, text);
      continue;
    }
    let transcript = '';
    for (const [, command] of text.matchAll(/^\$ (.*)/gm)) {
      const output = (await print(command, place)).replaceAll(workspace, '').trim();
      transcript += `$ ${command}\n${output && `${output}\n`}\n`;
    }
    expect(text.trim()).toBe(transcript.trim());
  }
});
