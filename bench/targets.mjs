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
  ['A / fastest peer without eval', over('button', 'call', withoutEval), 0.75, 0.5],
  ['A / zod JIT', over('button', 'call', ['zod-jit']), 0.5, 0.3],
  ['B / hand-written', over('props', 'call', ['hand-written']), 2, 1.5],
  ['B / MUI', over('props', 'call', ['mui']), 1, 0.7],
  ['C / fastest peer without eval', over('table', 'call', withoutEval), 0.9, 0.7],
  ['D hook / MUI: server render', hook('server', 'server render'), 2, 1.4],
  ['D hook / MUI: same props', hook('happy-dom', 'same props'), 1.5, 1.05],
  ['D hook / MUI: new onClick', hook('happy-dom', 'new onClick'), 2, 1.3],
  ['D withOptions / MUI: server render', wrapper('server', 'server render'), 2.1, 1.5],
  ['D withOptions / MUI: new onClick', wrapper('happy-dom', 'new onClick'), 2.2, 1.5],
  ['Chromium hook / MUI: mount', hook('chromium-render', 'mount'), 2, 1.4],
  ['Chromium hook / MUI: same props', hook('chromium-render', 'same props'), 1.5, 1.05],
  ['Chromium hook / MUI: new onClick', hook('chromium-render', 'new onClick'), 2, 1.3],
  ['Chromium withOptions / MUI: mount', wrapper('chromium-render', 'mount'), 2.1, 1.5],
  ['Chromium withOptions / MUI: new onClick', wrapper('chromium-render', 'new onClick'), 2.2, 1.5],
  ['E cold / valibot', over('cold', 'Button', ['valibot']), 1.25, 0.8],
  ...Object.entries(growthSteps).map(([step, names]) => [`E ${step}`, grown(names), 18, 12]),
  ['Bytes that the hook keeps in Node: after mount', kept('node-memory', 'after mount'), 1000],
  ['Bytes that the hook keeps in Node: after a re-render', kept('node-memory', 'after a re-render'), 1000],
  ['Bytes that the hook keeps in Chromium: after mount', kept('chromium-memory', 'after mount'), 1000],
  ['Bytes that the hook keeps in Chromium: after a re-render', kept('chromium-memory', 'after a re-render'), 1000],
  ['Gzipped bytes: core', size('core'), 7500, 6500],
  ['Gzipped bytes: with the hook', size('with the hook'), 8500, 7400],
  ['Gzipped bytes: whole root entry', size('whole root entry'), 9500, 8500],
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
