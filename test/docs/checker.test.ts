import { brokenLinks } from './links.js';
import { parsePage } from './page.js';
import { createWorkspace } from './workspace.js';

const fence = (info: string, ...lines: string[]) => ['```' + info, ...lines, '```'].join('\n');
const pageOf = (...blocks: string[]) => parsePage('docs/sample.md', blocks.join('\n\n'));

async function workspaceOf(...blocks: string[]) {
  const { examples } = await pageOf(...blocks);
  const workspace = createWorkspace(examples);
  onTestFinished(workspace.remove);
  return { examples, workspace };
}

describe('the checker of the docs', { timeout: 300_000 }, () => {
  it('gives an output to the example at most one paragraph above it', async () => {
    const [example, output] = [fence('ts', ';'), fence('text output', 'a')];
    const page = await pageOf(example, output, example, 'One.', output, example, 'One.', 'Two.', output);
    expect(page.examples.map((example) => example.output)).toEqual(['a', 'a', undefined]);
    expect(page.strayOutputs).toEqual([27]);
  });

  it('names the line of a type error, and keeps an augmentation to its own example', async () => {
    const use = 'console.log(window.theme);';
    const { examples, workspace } = await workspaceOf(
      fence('ts', 'declare global { interface Window { theme: string } }', use),
      fence('ts', '// Another module.', use),
    );
    expect(examples.map(workspace.typeErrors)).toEqual([
      [],
      [expect.stringMatching(/^docs\/sample\.md:8: Property 'theme' does not exist/)],
    ]);
  });

  it('collects what an example prints, also in a render that it starts', async () => {
    const { examples, workspace } = await workspaceOf(
      fence(
        'tsx',
        "import { createRoot } from 'react-dom/client';",
        "const Noisy = () => void console.error(new RangeError('Too far.'));",
        "console.log('a', { b: 1 });",
        "createRoot(document.getElementById('root')!).render(<Noisy />);",
      ),
    );
    expect(await workspace.run(examples[0])).toBe('a { b: 1 }\nRangeError: Too far.');
  });

  it('fails an example that throws', async () => {
    const { examples, workspace } = await workspaceOf(fence('ts', "throw new Error('Broken.');"));
    await expect(workspace.run(examples[0])).rejects.toThrow('Broken.');
  });

  it('finds links to missing files and headings', async () => {
    const page = await pageOf(
      '## The `resolve()` method',
      '[a](#the-resolve-method) [b](../LICENSE) [c](contributing.md#commands) [d](https://example.com/x)',
      '[e](#resolve) ![f](none.png) [g](contributing.md#none)',
    );
    expect(await brokenLinks(page)).toEqual(
      ['#resolve', 'none.png', 'contributing.md#none'].map((url) => `docs/sample.md:5: ${url}`),
    );
  });
});
