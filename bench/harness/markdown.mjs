/**
 * Prints a heading and a table whose first column is text and whose others are figures.
 * @param {string} title
 * @param {string[]} header
 * @param {string[][]} rows
 * @returns {void}
 */
export function printTable(title, header, rows) {
  const widths = header.map((_, column) => Math.max(3, ...[header, ...rows].map((row) => row[column].length)));
  const rule = widths.map((width, column) => (column ? ':'.padStart(width, '-') : '-'.repeat(width)));
  const pad = (cell, column) => (column ? cell.padStart(widths[column]) : cell.padEnd(widths[column]));
  const lines = [header, rule, ...rows].map((row) => `| ${row.map(pad).join(' | ')} |`);
  console.log(`### ${title}\n\n${lines.join('\n')}\n`);
}

/**
 * A whole number from 100 up, and three digits or two decimals below that.
 * @param {number | undefined} value
 * @returns {string}
 */
export function figure(value) {
  if (value === undefined) return '';
  const size = Math.abs(value);
  const decimals = size >= 100 || Number.isInteger(value) ? 0 : size >= 10 ? 1 : 2;
  return value.toLocaleString('en-US', { minimumFractionDigits: decimals, maximumFractionDigits: decimals });
}
