import { paint } from '../terminal/paint.js';
import type { Component, Manifest } from '../manifest/format.js';
import { oneLine } from '../manifest/print.js';
import { HEADINGS, notesOn, sectionsOf, type Cell, type Row } from './rows.js';

const GAP = '  ';
const MIN_WRAPPED_WIDTH = 12;
/** Where nothing wraps, a longer cell pushes its own row along, and leaves the others as they are. */
const MAX_ALIGNED_WIDTH = 120;

const join = ({ code, remark }: Cell): string => [code, remark].filter(Boolean).join(' ');

const greatest = (numbers: number[]): number => numbers.reduce((a, b) => Math.max(a, b), 0);

function cellsOf(row: Row): string[] {
  const texts = [join(row.type), join(row.default), row.required, row.info, row.deprecated];
  return ['  '.repeat(row.depth) + oneLine(row.name), ...texts.map(oneLine)];
}

/** Narrows the widest column, but never that of the names, until the table fits. */
function fit([names = 0, ...others]: number[], room: number): number[] {
  let excess = others.reduce((sum, width) => sum + GAP.length + width, names) - room;
  for (; excess > 0 && Math.max(...others) > MIN_WRAPPED_WIDTH; excess--)
    others[others.indexOf(Math.max(...others))]!--;
  return [names, ...others];
}

const wrap = (text: string, width: number): string[] =>
  text.length <= width ? [text] : (text.match(new RegExp(`\\S.{0,${width - 1}}(?= |$)|\\S{${width}}`, 'gu')) ?? []);

function tableOf(name: string, component: Component, terminal: NodeJS.WriteStream | undefined): string {
  const style = (look: 'bold' | 'dim', text: string): string => (terminal ? paint(terminal, look, text) : text);
  const sections = sectionsOf(component).map(({ ancestor, rows }) => ({ ancestor, rows: rows.map(cellsOf) }));
  const allRows = [HEADINGS, ...sections.flatMap(({ rows }) => rows)];
  const lengths = HEADINGS.map((_, column) => allRows.map((row) => row[column]!.length));
  const room = terminal?.columns;
  const widths = room
    ? fit(lengths.map(greatest), room)
    : lengths.map((column) => greatest(column.filter((length) => length <= MAX_ALIGNED_WIDTH)));

  function linesOf(row: string[]): string[] {
    const cells = row.map((text, column) => (room ? wrap(text, widths[column]!) : [text]));
    return Array.from({ length: Math.max(...cells.map((lines) => lines.length)) }, (_, line) =>
      cells
        .map((lines, column) => (lines[line] ?? '').padEnd(widths[column]!))
        .join(GAP)
        .trimEnd(),
    );
  }

  const notes = notesOn(component);
  return [
    style('bold', oneLine(name)),
    ...(notes.length > 0 ? [oneLine(notes.join(' '))] : []),
    '',
    ...(sections.length > 0 ? linesOf(HEADINGS).map((line) => style('dim', line)) : ['No options.']),
    ...sections.flatMap(({ ancestor, rows }) => [
      ...(ancestor === undefined ? [] : [style('dim', `From ${oneLine(ancestor)}:`)]),
      ...rows.flatMap(linesOf),
    ]),
  ].join('\n');
}

/** A table for each component. For a `terminal` it has colours, and wraps to the window. */
export function toTable({ components }: Manifest, terminal: NodeJS.WriteStream | undefined): string {
  return Object.entries(components)
    .map(([name, component]) => `${tableOf(name, component, terminal)}\n`)
    .join('\n');
}
