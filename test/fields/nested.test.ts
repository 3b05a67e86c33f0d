// @vitest-environment node
import { InvalidOptionsError, MissingOptionsError, NoSuchOptionError } from 'react-options-resolver/core';
import {
  checkboxType,
  defineFields,
  groupType,
  integerType,
  listType,
  numberType,
  passwordType,
  repeatedType,
  textType,
} from 'react-options-resolver/fields/core';
import { error } from './support.js';

const parse = (form, query) => form.parse(new URLSearchParams(query));
const item = groupType({ fields: { sku: textType(), qty: integerType({ defaultValue: 1 }) } });
const order = (options) => defineFields({ items: listType({ field: item, ...options }) });
const rowsQuery = (count) => Array.from({ length: count }, (_, row) => `items.${row}.qty=1`).join('&');

describe('a group', () => {
  const fields = { street: textType({ required: true }), 'zip.code': integerType(), id: textType({ disabled: true }) };
  const form = defineFields({ address: groupType({ fields }), 'address.note': textType() });

  it('nests its values, while a key with a dot stays flat', async () => {
    expect((await parse(form, 'address.street=A&address.zip.code=1&address.note=B&address.id=2')).values).toEqual({
      address: { street: 'A', 'zip.code': 1 },
      'address.note': 'B',
    });
  });

  it('keys errors and texts by path', async () => {
    const result = await parse(form, 'address.zip.code=x&address.other=y');
    expect(result).toEqual({
      ok: false,
      errors: { 'address.street': error('required'), 'address.zip.code': error('invalid_integer') },
      submitted: { 'address.zip.code': ['x'] },
    });
    expect(form.props('address.zip.code', result)).toMatchObject({
      name: 'address.zip.code',
      label: 'Zip code',
      defaultValue: 'x',
    });
  });

  it('always gives an object, whatever its keys', async () => {
    const form = defineFields({
      g: groupType({ fields: { ['__proto__']: textType(), code: textType() }, required: true }),
    });
    expect(Object.entries((await parse(form, '')).values.g)).toEqual([
      ['__proto__', null],
      ['code', null],
    ]);
  });

  it('runs its callbacks once all inside have passed', async () => {
    const validate = vi.fn(({ from, to }) => (from > to ? 'Backwards.' : undefined));
    const fields = { from: integerType(), to: integerType() };
    const form = defineFields({ span: groupType({ fields, validate, transform: ({ from, to }) => to - from }) });
    await parse(form, 'span.from=x');
    expect(validate).not.toHaveBeenCalled();
    expect((await parse(form, 'span.from=2&span.to=1')).errors).toEqual({ span: error('custom', 'Backwards.') });
    expect((await parse(form, 'span.from=2&span.to=5')).values).toEqual({ span: 3 });
  });

  it("hands its locale and disabled, and the form's defaults, to all inside", async () => {
    const prices = listType({ field: groupType({ fields: { de: numberType(), en: numberType({ locale: 'en' }) } }) });
    const form = defineFields(
      { a: groupType({ fields: { prices }, locale: 'de' }), b: groupType({ fields: { prices }, disabled: true }) },
      { defaults: { locale: 'fr', required: true, messages: { required: 'Fehlt.' } } },
    );
    expect((await parse(form, 'a.prices.0.de=1.000&a.prices.0.en=1.000&b.prices.0.de=x')).values).toEqual({
      a: { prices: [{ de: 1000, en: 1 }] },
    });
    expect((await parse(form, 'a.prices.0.de=1')).errors).toEqual({ 'a.prices.0.en': error('required', 'Fehlt.') });
    expect(form.field('b.prices.0.de').control.disabled).toBe(true);
  });

  it("fills its fields from a record, over their own and an inner group's", () => {
    const fields = { a: textType({ defaultValue: 'own' }), b: textType({ defaultValue: 'own' }) };
    const inner = groupType({
      fields: { ...fields, c: fields.a, d: fields.a, toString: textType() },
      defaultValue: { a: 'inner', b: 'inner' },
    });
    const form = defineFields({
      g: groupType({ fields: { inner }, defaultValue: { inner: { a: 'outer', d: null } } }),
    });
    const shown = ['a', 'b', 'c', 'd', 'toString'].map((key) => form.props(`g.inner.${key}`).defaultValue);
    expect(shown).toEqual(['outer', 'inner', 'own', null, undefined]);
  });

  it("labels a field as its type would by its key, and leaves the type's normalizer to run once", () => {
    const starredType = textType.extend('Starred', (resolver) =>
      resolver.setNormalizer('label', (_, label) => `${label}*`),
    );
    const fields = { firstName: starredType(), own: textType({ label: 'Mine' }) };
    const form = defineFields({ g: groupType({ fields }) });
    expect([form.field('g.firstName').label, form.field('g.own').label]).toEqual(['First name*', 'Mine']);
  });

  it('has props that a server component can pass on, as has a list', () => {
    expect([form.props('address'), order({ max: 3 }).props('items')]).toStrictEqual([
      { name: 'address' },
      { name: 'items', max: 3 },
    ]);
  });

  it('says what is wrong with its fields', () => {
    expect(() => defineFields({ g: groupType() })).toThrow(MissingOptionsError);
    expect(() => defineFields({ g: groupType({ fields: { a: textType } }) })).toThrow('"g.a" is a type, not a field.');
    expect(() => defineFields({ l: listType({ field: textType }) })).toThrow(InvalidOptionsError);
    expect(() => order({ min: 1001 })).toThrow('"min" (1001) is greater than "max" (1000).');
  });
});

it.each([
  [{ a: groupType({ fields: { b: passwordType() } }), 'a.b': textType() }, 'both read "a.b"'],
  [{ items: listType({ field: item }), 'items.7.qty': textType() }, 'both read "items.7.qty"'],
  [
    { a: listType({ field: listType({ field: textType() }) }), 'a.2': listType({ field: textType() }) },
    'both read "a.2.0"',
  ],
  [{ g: groupType({ fields: { pin: repeatedType(), 'pin.second': textType() } }) }, 'both read "g.pin.second"'],
  [{ a: groupType({ fields: { b: item } }), 'a.b': textType() }, 'both have the path "a.b"'],
])('two fields that clash throw (%#)', (fields, message) => {
  expect(() => defineFields(fields)).toThrow(message);
});

describe('a list', () => {
  it('gives its rows in numeric order, with gaps closed', async () => {
    const query = `items.10.sku=c&items.${Number.MAX_SAFE_INTEGER}.qty=&items.2.sku=b&items.0.sku=a`;
    expect((await parse(order(), query)).values.items.map(({ sku }) => sku)).toEqual(['a', 'b', 'c', null]);
  });

  it('keeps the indices that came in a failure', async () => {
    const form = order();
    const result = JSON.parse(JSON.stringify(await parse(form, 'items.0.qty=1&items.12.qty=x&items.2.sku=b')));
    expect(result.errors).toEqual({ 'items.12.qty': error('invalid_integer') });
    expect(form.rows('items', result)).toEqual([0, 2, 12]);
    expect(form.props('items.12.qty', result)).toMatchObject({
      label: 'Qty',
      defaultValue: 'x',
      error: expect.any(String),
    });
    expect(form.props('items.2.qty', result).defaultValue).toBe('');
  });

  it.each([
    [{ required: true, min: 2 }, 0, error('required', 'Add at least one row.')],
    [{ min: 1 }, 0, error('too_few', 'Add at least one row.')],
    [{ min: 3 }, 2, error('too_few', 'Enter at least 3 rows.')],
    [{ max: 2 }, 3, error('too_many', 'Enter at most 2 rows.')],
    [{ max: 2, messages: { too_many: 'Max %max%!' } }, 3, error('too_many', 'Max 2!')],
  ])('with %j refuses %i rows', async (options, count, expected) => {
    expect((await parse(order(options), rowsQuery(count))).errors).toEqual({ items: expected });
  });

  it('has its error beside those of its rows, and loses none of them', async () => {
    const result = await parse(order({ max: 1 }), 'items.0.qty=1&items.1.qty=x');
    expect(Object.keys(result.errors)).toEqual(['items', 'items.1.qty']);
    expect(Object.keys(result.submitted)).toEqual(['items.0.qty', 'items.1.qty']);
  });

  it('refuses rows past its limit unread', async () => {
    const validate = vi.fn();
    const field = groupType({ fields: { qty: integerType({ validate }) } });
    expect(await parse(order({ field, max: 5 }), rowsQuery(1001))).toEqual({
      ok: false,
      errors: { items: error('too_many') },
      submitted: {},
    });
    expect(validate).not.toHaveBeenCalled();
    expect((await parse(order(), rowsQuery(1000))).values.items).toHaveLength(1000);
    expect((await parse(order({ max: 1500 }), rowsQuery(1500))).values.items).toHaveLength(1500);
  });

  it('runs no callback for more rows than its max, and sends back only a few too many', async () => {
    const validate = vi.fn();
    const form = order({ field: groupType({ fields: { qty: integerType({ validate }) } }), max: 5 });
    expect(form.rows('items', await parse(form, rowsQuery(6)))).toHaveLength(6);
    expect(await parse(form, rowsQuery(1000))).toEqual({
      ok: false,
      errors: { items: error('too_many') },
      submitted: {},
    });
    expect(validate).not.toHaveBeenCalled();
  });

  it('shares one budget with the lists in it', async () => {
    const validate = vi.fn();
    const form = defineFields({ grid: listType({ field: listType({ field: textType({ validate }) }) }) });
    const cells = (count) => Array.from({ length: count }, (_, at) => [`grid.${at % 100}.${at}`, 'x']);
    expect(await parse(form, cells(10_000))).toEqual({
      ok: false,
      errors: { grid: error('too_many', 'Enter at most 10000 rows in all.') },
      submitted: {},
    });
    expect(validate).not.toHaveBeenCalled();
    expect((await parse(form, cells(9900))).ok).toBe(true);
  });

  it('searches a failure once for all inner lists', async () => {
    const form = defineFields({ grid: listType({ field: listType({ field: integerType() }) }) });
    const result = await parse(form, 'grid.0.1=x&grid.1.2=x&grid.2.3=x');
    const ownKeys = vi.fn(Reflect.ownKeys);
    const watched = { ...result, submitted: new Proxy(result.submitted, { ownKeys }) };
    expect([0, 1, 2].map((row) => form.rows(`grid.${row}`, watched))).toEqual([[1], [2], [3]]);
    expect(ownKeys).toHaveBeenCalledOnce();
  });

  it('searches the entries once, not for each row', async () => {
    const data = new URLSearchParams(rowsQuery(50));
    const [getAll, forEach] = [vi.spyOn(data, 'getAll'), vi.spyOn(data, 'forEach')];
    await order().parse(data);
    expect([getAll.mock.calls.length, forEach.mock.calls.length]).toEqual([0, 1]);
  });

  it('runs its callbacks on rows that passed, and not on none', async () => {
    const form = order({ validate: (rows) => (rows.length > 1 ? 'One.' : undefined), transform: (rows) => rows[0] });
    expect((await parse(form, rowsQuery(2))).errors).toEqual({ items: error('custom', 'One.') });
    expect((await parse(form, rowsQuery(1))).values).toEqual({ items: { sku: null, qty: 1 } });
    expect((await parse(form, '')).values).toEqual({ items: [] });
  });

  it('nests, and holds repeated fields', async () => {
    const form = defineFields({
      grid: listType({ field: listType({ field: repeatedType({ field: integerType() }) }) }),
    });
    const cell = (path, text) => `grid.${path}.first=${text}&grid.${path}.second=${text}`;
    expect((await parse(form, [cell('5.1', 3), cell('1.9', 2), cell('1.2', 1)].join('&'))).values).toEqual({
      grid: [[1, 2], [3]],
    });
    const result = await parse(form, `${cell('5.1', 3)}&grid.5.4.first=1`);
    expect(result.errors).toEqual({ 'grid.5.4': error('mismatch') });
    expect([form.rows('grid', result), form.rows('grid.5', result)]).toEqual([[5], [1, 4]]);
  });
});

describe('rows', () => {
  const defaultValue = [{ sku: 'a', qty: 5 }, { sku: 'b' }];

  it('are those of defaultValue at first, filled up to min', () => {
    const form = order({ defaultValue, min: 3 });
    expect([order().rows('items'), form.rows('items'), form.rows('items', { ok: true })]).toEqual([
      [],
      [0, 1, 2],
      [0, 1, 2],
    ]);
    expect([0, 1, 2].map((row) => form.field(`items.${row}.qty`).control.defaultValue)).toEqual(['5', '1', '1']);
  });

  it('are those that came after a failure, even if none', async () => {
    const form = order({ defaultValue, required: true });
    expect(form.rows('items', await parse(form, ''))).toEqual([]);
  });

  it('are filled up after the highest, with safe integers only', async () => {
    const form = order({ min: 3 });
    expect(form.rows('items', await parse(form, 'items.7.qty=1'))).toEqual([7, 8, 9]);
    const last = Number.MAX_SAFE_INTEGER;
    expect(form.rows('items', await parse(form, `items.${last}.qty=1`))).toEqual([0, 1, last]);
  });

  it('include one that only has an error', async () => {
    const form = defineFields({ pins: listType({ field: passwordType({ minLength: 4 }) }) });
    expect(form.rows('pins', await parse(form, 'pins.3=1'))).toEqual([3]);
  });

  it("show a row that is added after a failure with its fields' own defaults", async () => {
    const form = order({ defaultValue: [{ qty: 5 }, { sku: 'b', qty: 6 }] });
    const result = await parse(form, 'items.0.qty=x');
    expect(['sku', 'qty'].map((key) => form.field(`items.1.${key}`, result).control.defaultValue)).toEqual(['', '1']);
  });

  it('do not take a row of unticked boxes for a new one', async () => {
    const form = defineFields({ l: listType({ field: checkboxType({ defaultValue: true }), min: 1 }) });
    expect(form.field('l.0', await parse(form, '')).control.defaultChecked).toBe(false);
  });

  it('need a list', () => {
    expect(() => order().rows('items.0')).toThrow('The field "items.0" is no list');
    expect(() => order().rows('itmes')).toThrow(NoSuchOptionError);
    expect(() => order().props('items.01.qty')).toThrow(
      'The fields are: "items", "items.0", "items.0.sku", "items.0.qty".',
    );
  });
});
