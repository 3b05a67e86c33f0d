import { useState } from 'react';

interface Rows {
  rows: number[];
  add(): void;
  remove(row: number): void;
}

/** The rows of a list as someone edits them. Each new `result` starts again from `given`. */
export function useRows(given: number[], result: unknown): Rows {
  const [edited, setEdited] = useState<{ result: unknown; rows: number[]; next: number }>();
  // A number is not used twice, or a new row would show what was submitted for a removed one.
  const { rows, next } = edited && edited.result === result ? edited : { rows: given, next: (given.at(-1) ?? -1) + 1 };
  return {
    rows,
    add: () => setEdited({ result, rows: [...rows, next], next: next + 1 }),
    remove: (row) => setEdited({ result, rows: rows.filter((other) => other !== row), next }),
  };
}
