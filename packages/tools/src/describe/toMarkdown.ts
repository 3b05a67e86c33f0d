import type { Component, Manifest } from '../manifest/format.js';
import { escapeText, toCode, toProse } from '../manifest/markdown.js';
import { HEADINGS, notesOn, sectionsOf, type Cell, type Row } from './rows.js';

const line = (cells: string[]): string => `| ${cells.join(' | ')} |`;

const join = ({ code, remark }: Cell): string =>
  [code && toCode(code, true), remark && toProse(remark, true)].filter(Boolean).join(' ');

function lineOf(row: Row): string {
  const prose = [row.required, row.info, row.deprecated].map((text) => toProse(text, true));
  return line([toCode(row.path, true), join(row.type), join(row.default), ...prose]);
}

function blocksOf(name: string, component: Component): string[] {
  const tables = sectionsOf(component).flatMap(({ ancestor, rows }) => [
    ancestor === undefined ? '' : `### From ${escapeText(ancestor)}`,
    [line(HEADINGS), line(HEADINGS.map(() => '---')), ...rows.map(lineOf)].join('\n'),
  ]);
  const notes = toProse(notesOn(component).join(' '), false);
  return [`## ${escapeText(name)}`, notes, ...(tables.length > 0 ? tables : ['No options.'])].filter(Boolean);
}

/** A heading and tables for each component. */
export function toMarkdown({ components }: Manifest): string {
  return Object.entries(components)
    .flatMap(([name, component]) => blocksOf(name, component))
    .map((block) => `${block}\n`)
    .join('\n');
}
