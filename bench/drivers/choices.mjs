import { renderToString } from 'react-dom/server';

/** @type {import('../harness/worker.mjs').Driver} */
export function drive([{ define, listOf }]) {
  const cases = {};
  for (const count of [1000, 10000]) {
    const list = listOf(count);
    const fields = {
      'select, ten chosen': define({ ...list, chosen: list.chosen.slice(0, 10) }, false),
      // React's server renderer searches the chosen values once for each option.
      'select, half chosen': define(list, false),
      'checkboxes, half chosen': define(list, true),
    };
    for (const [name, { element }] of Object.entries(fields)) {
      cases[`${count} ${name}`] = { run: () => renderToString(element).length };
    }
    const { parse } = define(list, false);
    const data = new URLSearchParams(list.chosen.map((value) => ['items', String(value)]));
    cases[`${count} parse, half chosen`] = { run: async () => (await parse(data)).values.items.length };
  }
  return { output: () => Object.keys(cases), cases };
}
