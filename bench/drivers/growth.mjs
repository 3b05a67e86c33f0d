/** @type {import('../harness/worker.mjs').Driver} */
export function drive([{ defineWide, defineTable, optionNames, columns, table, readTable }]) {
  const cases = {};
  const outputs = [];

  function add(name, resolve, read) {
    cases[name] = { run: () => read(resolve()) };
    outputs.push(resolve);
  }

  for (const count of [100, 1000]) {
    const names = optionNames(count);
    const input = Object.fromEntries(names.filter((_, index) => index % 2 === 0).map((name) => [name, 1]));
    const resolve = defineWide(names);
    const read = (options) => options[names.at(-1)];
    add(`${count} options`, () => resolve(input), read);
    add(`${count} options, defined too`, () => defineWide(names)(input), read);
  }
  for (const count of [1000, 10000]) {
    const input = table(columns(count));
    const resolve = defineTable();
    add(`${count} entries`, () => resolve(input), readTable);
  }

  return { output: () => outputs.map((resolve) => resolve()), cases };
}
