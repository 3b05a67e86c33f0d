import { readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { root } from '../support/project.js';
import { brokenLinks } from './links.js';
import { parsePage } from './page.js';
import { createWorkspace, type Workspace } from './workspace.js';

const paths = ['.', 'docs'].flatMap((folder) =>
  readdirSync(join(root, folder))
    .filter((name) => name.endsWith('.md'))
    .map((name) => posix.join(folder, name)),
);
const pages = await Promise.all(paths.map((path) => parsePage(path, readFileSync(join(root, path), 'utf8'))));

let workspace: Workspace;
beforeAll(() => void (workspace = createWorkspace(pages.flatMap((page) => page.examples))));
afterAll(() => workspace.remove());

for (const page of pages) {
  describe(page.path, { timeout: 300_000 }, () => {
    it('has no broken link', async () => {
      expect(await brokenLinks(page)).toEqual([]);
    });

    it('shows output only after an example', () => {
      expect(page.strayOutputs.map((line) => `${page.path}:${line}`)).toEqual([]);
    });

    for (const example of page.examples) {
      it(`line ${example.line} compiles`, () => {
        expect(workspace.typeErrors(example).join('\n')).toBe('');
      });

      it(`line ${example.line} ${example.output === undefined ? 'runs' : 'prints the output shown'}`, async () => {
        await expect(workspace.run(example)).resolves.toEqual(example.output ?? expect.any(String));
      });
    }
  });
}
