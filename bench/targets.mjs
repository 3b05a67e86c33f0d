import { figure, printTable } from './harness/markdown.mjs';
import { growthSteps, rowSteps } from './harness/reports.mjs';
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

/** Each is a name, how to read its figure, the most that the figure may be, and the most that we hope for. */
const targets = [
  ['A / fastest peer without eval', over('button', 'call', withoutEval), 0.75, 0.5],
  ['B / hand-written', over('props', 'call', ['hand-written']), 1.5, 1.2],
  ['C / fastest peer without eval', over('table', 'call', withoutEval), 0.8, 0.5],
  ...['mount', 'same props', 'new onClick'].flatMap((name) => [
    [`D flat hook / MUI: ${name}`, hook('flat-chromium', name), 1.1, 1],
    [`D hook / MUI: ${name}`, hook('chromium-render', name), 1.2, 1.05],
    [`D withOptions / MUI: ${name}`, wrapper('chromium-render', name), 1.35, 1.2],
  ]),
  ['E cold / valibot', over('cold', 'Button', ['valibot']), 1, 0.7],
  ...Object.entries(growthSteps).map(([step, names]) => [`E ${step}`, grown(names), 12, 10]),
  ...Object.values(rowSteps).map(([, name]) => [`${name} / conform`, over('rows', name, ['conform']), 1, 0.7]),
  ['Bytes that the hook keeps in Node: after mount', kept('node-memory', 'after mount'), 1000],
  ['Bytes that the hook keeps in Node: after a re-render', kept('node-memory', 'after a re-render'), 1000],
  ['Bytes that the hook keeps in Chromium: after mount', kept('chromium-memory', 'after mount'), 1000],
  ['Bytes that the hook keeps in Chromium: after a re-render', kept('chromium-memory', 'after a re-render'), 1000],
];

/**
 * Prints the targets for which this run has a figure.
 * @param {Record<string, object>} results The samples of each suite by its id.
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
