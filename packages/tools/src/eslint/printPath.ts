/** A path as the library's messages write it, such as `columns[2].width`. */
export function printPath(path: readonly (string | number)[]): string {
  const steps = path.map((key) =>
    typeof key === 'string' && /^[\w$-]+$/.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`,
  );
  return steps.join('').replace(/^\./, '');
}
