/** A browser sends CR LF for what its controls hold, and count, as one `\n`. */
export function unifyLineEnds(text: string): string {
  return text.replace(/\r\n?/g, '\n');
}
