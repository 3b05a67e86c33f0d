import { cold, memory, warm } from './harness/methods.mjs';
import { bytes, choiceSteps, growth, growthSteps, rowSteps, times } from './harness/reports.mjs';

/**
 * @typedef {object} Contender
 * @property {string} id Its name for `--only`.
 * @property {string} label
 * @property {string} [file] In the workload's folder; by default, the id.
 * @property {boolean} [ours]
 * @property {boolean} [jit] May use eval.
 * @property {string} [mode] `NODE_ENV`; by default, production.
 *
 * @typedef {object} Suite
 * @property {string} id
 * @property {string} section Its name on the command line.
 * @property {string} title
 * @property {string} workload The folder, in workloads/, of its fixture and contenders.
 * @property {string} driver The file, in drivers/, that makes cases of them.
 * @property {Contender[]} contenders
 * @property {import('./harness/methods.mjs').Method} method
 * @property {import('./harness/reports.mjs').Report} report
 * @property {string} [unit] What one time is the time of.
 * @property {string[]} [cases] By default, all of the driver's.
 * @property {Record<string, string[]>} [steps] For the growth report: pairs of cases.
 * @property {number} [copies] By default, 8.
 * @property {string} [baseline] A contender that always runs.
 * @property {string[]} [flags] For Node.
 * @property {boolean} [chromium]
 */

const ours = { id: 'ours', label: 'ours', ours: true };
const handWritten = { id: 'hand-written', label: 'hand-written' };
const valibot = { id: 'valibot', label: 'valibot' };

/** @type {Contender[]} */
export const validators = [
  valibot,
  // In production it checks nothing.
  { id: 'prop-types', label: 'prop-types', mode: 'development' },
  { id: 'zod', label: 'zod' },
  { id: 'arktype', label: 'arktype' },
  { id: 'zod-jit', label: 'zod JIT', file: 'zod', jit: true },
  { id: 'zod-compile', label: 'z.compile (JIT)', jit: true },
  { id: 'arktype-jit', label: 'arktype JIT', file: 'arktype', jit: true },
];

const checked = {
  driver: 'resolve',
  contenders: [ours, handWritten, ...validators],
  method: warm,
  report: times,
  unit: 'call',
};

const rendered = {
  workload: 'render',
  driver: 'dom',
  contenders: [
    { id: 'hook', label: 'useResolvedProps', ours: true },
    { id: 'with-options', label: 'withOptions', ours: true },
    handWritten,
    { id: 'mui', label: 'MUI useDefaultProps' },
  ],
  method: warm,
  report: times,
  unit: 'Button',
};

/** The Button with static defaults alone. */
const flat = {
  ...rendered,
  contenders: [
    { id: 'hook', label: 'useResolvedProps', file: 'flat-hook', ours: true },
    { id: 'mui', label: 'MUI useDefaultProps', file: 'flat-mui' },
  ],
};

const mounted = { ...rendered, section: 'memory', method: memory, report: bytes, baseline: handWritten.id };

const happyDom = ['--import', new URL('harness/happy-dom.mjs', import.meta.url).href];

/** @type {Suite[]} */
export const suites = [
  { ...checked, id: 'button', section: 'A', title: 'A. Checked resolve of a Button', workload: 'button' },
  {
    ...checked,
    id: 'props',
    section: 'B',
    title: 'B. Production resolveProps of a Button',
    workload: 'props',
    contenders: [ours, handWritten, { id: 'mui', label: 'MUI resolveProps' }],
  },
  { ...checked, id: 'table', section: 'C', title: 'C. Checked resolve of a DataTable', workload: 'table' },
  { ...rendered, id: 'server', section: 'D', title: 'D. 2,000 Buttons: %case%', driver: 'server' },
  { ...flat, id: 'flat-server', section: 'D', title: 'D. 2,000 flat Buttons: %case%', driver: 'server' },
  {
    ...rendered,
    id: 'happy-dom',
    section: 'D',
    title: 'D. 2,000 Buttons in happy-dom: %case%',
    cases: ['same props', 'new onClick'],
    flags: happyDom,
  },
  {
    ...checked,
    id: 'cold',
    section: 'E',
    title: 'E. Cold: define 200 Buttons and resolve each once',
    workload: 'button',
    driver: 'cold',
    copies: 200,
    method: cold,
    unit: 'Button',
    flags: ['--no-opt', '--no-maglev'],
  },
  {
    id: 'growth',
    section: 'E',
    title: 'E. Growth',
    workload: 'growth',
    driver: 'growth',
    copies: 1,
    contenders: [ours, valibot],
    method: warm,
    report: growth,
    steps: growthSteps,
  },
  {
    id: 'choices',
    section: 'fields',
    title: 'A choice field of 1,000 and 10,000 choices: server render, and parse',
    workload: 'choices',
    driver: 'choices',
    copies: 1,
    contenders: [ours],
    method: warm,
    report: growth,
    steps: choiceSteps,
  },
  {
    id: 'rows',
    section: 'fields',
    title: 'Parsing a form of 100 and 1,000 rows',
    workload: 'rows',
    driver: 'rows',
    copies: 1,
    contenders: [
      ours,
      { id: 'conform', label: 'conform with zod' },
      { id: 'conform-jit', label: 'conform with zod JIT', file: 'conform', jit: true },
    ],
    method: warm,
    report: growth,
    steps: rowSteps,
  },
  {
    ...rendered,
    id: 'chromium-render',
    section: 'chromium',
    title: 'D. 2,000 Buttons in Chromium: %case%',
    chromium: true,
  },
  {
    ...flat,
    id: 'flat-chromium',
    section: 'chromium',
    title: 'D. 2,000 flat Buttons in Chromium: %case%',
    chromium: true,
  },
  {
    ...mounted,
    id: 'node-memory',
    title: 'Heap of a mounted Button in Node, with its happy-dom nodes',
    flags: happyDom,
  },
  { ...mounted, id: 'chromium-memory', title: 'JavaScript heap of a mounted Button in Chromium', chromium: true },
];
