import { parsers } from 'prettier/plugins/markdown';

interface Node {
  type: string;
  position: { start: { line: number } };
  children?: Node[];
  value?: string;
  lang?: string | null;
  meta?: string | null;
  url?: string;
}

export interface Example {
  page: string;
  /** The line of the opening fence. */
  line: number;
  language: string;
  code: string;
  /** What the page says that it prints. */
  output?: string;
}

export interface Page {
  /** From the root of the checkout. */
  path: string;
  examples: Example[];
  /** The lines of `text output` blocks that follow no example, which nothing would check. */
  strayOutputs: number[];
  links: { line: number; url: string }[];
  anchors: string[];
}

const isExample = (node?: Node) => node?.type === 'code' && (node.lang === 'ts' || node.lang === 'tsx');
const isOutput = (node?: Node) => node?.type === 'code' && node.lang === 'text' && node.meta === 'output';
const textOf = (node: Node): string => node.children?.map(textOf).join('') ?? node.value ?? '';

/** The anchor that GitHub gives a heading; one that is taken gets a number. */
function anchorFor(heading: string, taken: string[]): string {
  const slug = heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N}_ -]/gu, '')
    .replaceAll(' ', '-');
  let anchor = slug;
  for (let count = 1; taken.includes(anchor); count++) anchor = `${slug}-${count}`;
  return anchor;
}

/** Finds what can be checked in a Markdown page. */
export async function parsePage(path: string, markdown: string): Promise<Page> {
  const page: Page = { path, examples: [], strayOutputs: [], links: [], anchors: [] };
  const claimed = new Set<Node | undefined>();

  function visit(node: Node, index: number, siblings: Node[]): void {
    const { line } = node.position.start;
    if (isExample(node)) {
      const next = siblings[index + (siblings[index + 1]?.type === 'paragraph' ? 2 : 1)];
      claimed.add(next);
      const output = isOutput(next) ? textOf(next!) : undefined;
      page.examples.push({ page: path, line, language: node.lang!, code: textOf(node), output });
    }
    if (isOutput(node) && !claimed.has(node)) page.strayOutputs.push(line);
    if (node.type === 'heading') page.anchors.push(anchorFor(textOf(node), page.anchors));
    if (node.url) page.links.push({ line, url: node.url });
    if (node.type === 'html') {
      for (const [, url] of textOf(node).matchAll(/\b(?:href|src)="([^"]+)"/g)) page.links.push({ line, url: url! });
    }
    node.children?.forEach(visit);
  }

  visit(await parsers.markdown.parse(markdown, {} as never), 0, []);
  return page;
}
