/** @type {import('../harness/worker.mjs').Driver} */
export function drive([{ order, nameOf, parse }]) {
  const cases = {};
  const orders = [];
  for (const count of [100, 1000]) {
    for (const [name, isFaulty] of [
      ['valid', false],
      ['a tenth faulty', true],
    ]) {
      const data = order(count, nameOf, isFaulty);
      orders.push(data);
      cases[`${count} rows, ${name}`] = {
        async run() {
          const { values, errors } = await parse(data);
          return isFaulty ? errors : values.items.length;
        },
      };
    }
  }
  return { output: () => Promise.all(orders.map(parse)), cases };
}
