/** An order of `count` rows. `nameOf` writes the name of a row's field as a contender does. */
export function order(count, nameOf, isFaulty) {
  const data = new FormData();
  data.append('email', 'ada@example.com');
  for (let row = 0; row < count; row++) {
    data.append(nameOf(row, 'sku'), `SKU-${row}`);
    data.append(nameOf(row, 'qty'), isFaulty && row % 10 === 0 ? 'two' : String((row % 9) + 1));
    data.append(nameOf(row, 'price'), `${row % 100}.25`);
    if (row % 2 === 0) data.append(nameOf(row, 'gift'), 'on');
  }
  return data;
}
