export const VERDICTS = ['breaking', 'review', 'compatible'] as const;

export type Verdict = (typeof VERDICTS)[number];

export interface Change {
  verdict: Verdict;
  component: string;
  /** The names that lead to the option. Empty for the component itself. */
  path: string[];
  message: string;
}

/** A verdict, and what follows the subject in its message, such as "is gone." */
export type Finding = [verdict: Verdict, predicate: string];

/** The finding for a number of callbacks of one kind, such as "a rule", that is not what it was. */
export function* compareCounts(what: string, before = 0, after = 0): Generator<Finding> {
  if (before !== after) yield ['review', `${after > before ? 'gains' : 'loses'} ${what}.`];
}
