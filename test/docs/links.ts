import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { root } from '../support/project.js';
import { parsePage, type Page } from './page.js';

async function resolves(page: Page, url: string): Promise<boolean> {
  const [path, anchor] = url.split('#').map(decodeURIComponent);
  if (!path) return page.anchors.includes(anchor!);
  const file = join(root, dirname(page.path), path);
  if (!existsSync(file)) return false;
  if (!anchor || !file.endsWith('.md')) return true;
  return (await parsePage(path, readFileSync(file, 'utf8'))).anchors.includes(anchor);
}

/** The relative links of a page that lead to no file, or to no heading. */
export async function brokenLinks(page: Page): Promise<string[]> {
  const broken: string[] = [];
  for (const { line, url } of page.links) {
    if (!URL.canParse(url) && !(await resolves(page, url))) broken.push(`${page.path}:${line}: ${url}`);
  }
  return broken;
}
