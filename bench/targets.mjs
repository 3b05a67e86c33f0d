import { SIZE_LIMITS } from './bundles.mjs';
import { figure, printTable } from './harness/markdown.mjs';
import { growthSteps } from './harness/reports.mjs';
import { difference, ratio } from './harness/stats.mjs';
import { validators } from './suites.mjs';

const withoutEval = validators.filter(({ jit }) => !jit).map(({ id }) => id);

/** Our time over that of the fastest of those peers that ran. */
const over =
  (suite, name, peers, ours = 'ours') =>
  (results) => {
    const rounds = results[suite]?.[name] ?? {};
    const ratios = peers.flatMap((peer) => ratio(rounds[ours], rounds[peer]) ?? []);
    return ratios.length ? Math.max(...ratios) : undefined;
  };

const hook = (suite, name) => over(suite, name, ['mui'], 'hook');
const wrapper = (suite, name) => over(suite, name, ['mui'], 'with-options');
const grown =
  ([small, large]) =>
  ({ growth }) =>
    ratio(growth?.[large].ours, growth?.[small].ours);
const kept = (suite, name) => (results) =>
  difference(results[suite]?.[name].hook, results[suite]?.[name]['hand-written']);
const size = (name) => (results) => results.size?.[name];

/** Each is a name, how to read its figure, the most that the figure may be, and the most that we hope for. */
const targets = [
  ['A / fastest peer without eval', over('button', 'call', withoutEval), 0.65, 0.5],
  ['A / zod JIT', over('button', 'call', ['zod-jit']), 0.5, 0.3],
  ['B / hand-written', over('props', 'call', ['hand-written']), 1.7, 1.2],
  ['B / MUI', over('props', 'call', ['mui']), 0.8, 0.55],
  ['C / fastest peer without eval', over('table', 'call', withoutEval), 0.85, 0.5],
  ['D hook / MUI: server render', hook('server', 'server render'), 1.25, 1],
  ['D hook / MUI: same props', hook('happy-dom', 'same props'), 1.15, 1],
  ['D hook / MUI: new onClick', hook('happy-dom', 'new onClick'), 1.3, 1],
  ['D withOptions / MUI: server render', wrapper('server', 'server render'), 1.4, 1.2],
  ['D withOptions / MUI: new onClick', wrapper('happy-dom', 'new onClick'), 1.45, 1.2],
  ['Chromium hook / MUI: mount', hook('chromium-render', 'mount'), 1.25, 1],
  ['Chromium hook / MUI: same props', hook('chromium-render', 'same props'), 1.15, 1],
  ['Chromium hook / MUI: new onClick', hook('chromium-render', 'new onClick'), 1.3, 1],
  ['Chromium withOptions / MUI: mount', wrapper('chromium-render', 'mount'), 1.4, 1.2],
  ['Chromium withOptions / MUI: new onClick', wrapper('chromium-render', 'new onClick'), 1.45, 1.2],
  ['E cold / valibot', over('cold', 'Button', ['valibot']), 1, 0.7],
  ...Object.entries(growthSteps).map(([step, names]) => [`E ${step}`, grown(names), 13, 10]),
  ['Bytes that the hook keeps in Node: after mount', kept('node-memory', 'after mount'), 1000],
  ['Bytes that the hook keeps in Node: after a re-render', kept('node-memory', 'after a re-render'), 1000],
  ['Bytes that the hook keeps in Chromium: after mount', kept('chromium-memory', 'after mount'), 1000],
  ['Bytes that the hook keeps in Chromium: after a re-render', kept('chromium-memory', 'after a re-render'), 1000],
  ['Gzipped bytes: with the hook', size('with the hook'), 11_200],
  ['Gzipped bytes: lite, with the hook', size('lite: with the hook'), SIZE_LIMITS['lite: with the hook'], 6200],
  [
    'Gzipped bytes: lite, with the provider and withOptions',
    size('lite: with the provider and withOptions'),
    SIZE_LIMITS['lite: with the provider and withOptions'],
  ],
];

/**
 * Prints the targets for which this run has a figure.
 * @param {Record<string, object>} results The samples of each suite by its id, and our sizes as `size`.
 * @returns {void}
 */
export function printTargets(results) {
  const rows = targets.flatMap(([name, read, target, stretch]) => {
    const measured = read(results);
    if (measured === undefined) return [];
    const verdict = (limit) => (limit ? [figure(limit), measured <= limit ? 'yes' : 'NO'] : ['', '']);
    return [[name, figure(measured), ...verdict(target), ...verdict(stretch)]];
  });
  if (rows.length) printTable('Targets', ['', 'measured', 'target', 'met', 'stretch', 'met'], rows);
}
