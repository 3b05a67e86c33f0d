/**
 * The mean, less a fifth of the values at each extreme.
 * @param {number[]} values
 * @returns {number}
 */
export function trimmedMean(values) {
  const cut = Math.floor(values.length / 5);
  const kept = values.toSorted((a, b) => a - b).slice(cut, values.length - cut);
  return kept.reduce((sum, value) => sum + value) / kept.length;
}

/** @typedef {(a?: number[], b?: number[]) => number | undefined} Comparison Of the same rounds, if both were run. */

/** @type {Comparison} */
export const ratio = (a, b) => a && b && trimmedMean(a.map((value, round) => value / b[round]));

/** @type {Comparison} */
export const difference = (a, b) => a && b && trimmedMean(a.map((value, round) => value - b[round]));
