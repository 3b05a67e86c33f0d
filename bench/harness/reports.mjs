import { figure, printTable } from './markdown.mjs';
import { difference, ratio, trimmedMean } from './stats.mjs';

/** @typedef {(suite: import('../suites.mjs').Suite, result: Awaited<ReturnType<typeof import('./measure.mjs').measure>>) => void} Report */

/**
 * For each case: everyone's time, and ours over it.
 * @type {Report}
 */
export function times({ title, unit }, { contenders, samples }) {
  const ours = contenders.filter((contender) => contender.ours);
  for (const [name, rounds] of Object.entries(samples)) {
    printTable(
      title.replace('%case%', name),
      ['', `µs per ${unit}`, ...ours.map(({ label }) => `${label} / this`)],
      contenders.map(({ id, label }) => [
        label,
        figure(trimmedMean(rounds[id])),
        ...ours.map((one) => (one.id === id ? '' : figure(ratio(rounds[one.id], rounds[id])))),
      ]),
    );
  }
}

/** Pairs of cases, the second ten times the size of the first. */
export const growthSteps = {
  '100 to 1,000 options': ['100 options', '1000 options'],
  '100 to 1,000 options, defined too': ['100 options, defined too', '1000 options, defined too'],
  '1,000 to 10,000 entries': ['1000 entries', '10000 entries'],
};

export const choiceSteps = Object.fromEntries(
  ['select, ten chosen', 'select, half chosen', 'checkboxes, half chosen', 'parse, half chosen'].map((name) => [
    name,
    [`1000 ${name}`, `10000 ${name}`],
  ]),
);

export const rowSteps = Object.fromEntries(
  ['valid', 'a tenth faulty'].map((name) => [name, [`100 rows, ${name}`, `1000 rows, ${name}`]]),
);

/** @type {Report} */
export function growth({ title, steps }, { contenders, samples }) {
  const rows = Object.entries(steps).flatMap(([step, names]) =>
    contenders.map(({ id, label }) => {
      const [small, large] = names.map((name) => samples[name][id]);
      return [`${step}: ${label}`, ...[trimmedMean(small), trimmedMean(large), ratio(large, small)].map(figure)];
    }),
  );
  printTable(title, ['', 'µs, small', 'µs, large', 'large / small'], rows);
}

/** @type {Report} */
export function bytes({ title, baseline }, { contenders, samples }) {
  const cases = Object.entries(samples);
  printTable(
    title,
    ['', ...cases.flatMap(([name]) => [`bytes ${name}`, `over ${baseline}`])],
    contenders.map(({ id, label }) => [
      label,
      ...cases.flatMap(([, rounds]) => [
        figure(Math.round(trimmedMean(rounds[id]))),
        id === baseline ? '' : figure(Math.round(difference(rounds[id], rounds[baseline]))),
      ]),
    ]),
  );
}
