import { act, fireEvent, render, screen } from '@testing-library/react';
import * as React from 'react';
import { renderToString } from 'react-dom/server';
import {
  ChoiceField,
  choiceType,
  defineFields,
  groupType,
  hiddenType,
  HiddenField,
  IntegerField,
  integerType,
  ListField,
  listType,
  PasswordField,
  passwordType,
  TextField,
  textType,
  useForm,
} from 'react-options-resolver/fields';
import { failOnConsole } from './support.js';

failOnConsole();

/** Lets a check run, and the form be sent in the task after it. */
async function settle() {
  for (let task = 0; task < 3; task++) await act(() => new Promise((resolve) => setTimeout(resolve)));
}

const control = (name) => document.querySelector(`[name="${name}"]`);
const alerts = () => screen.queryAllByRole('alert').map(({ textContent }) => textContent);
const entries = () => [...new FormData(document.forms[0])].map((entry) => entry.join('='));

function type(name, value) {
  fireEvent.input(control(name), { target: { value } });
  return settle();
}

function press(label, detail = 1) {
  const button = screen.getByText(label);
  button.focus();
  fireEvent.click(button, { detail });
  return settle();
}

/** The two ways to send a form, as hooks that give the result and the props of its element. */
const ways = {
  onSubmit(server, first) {
    const [result, setResult] = React.useState(first); // eslint-disable-line react-hooks/rules-of-hooks
    function onSubmit(event) {
      event.preventDefault();
      void server(new FormData(event.target, event.nativeEvent.submitter)).then(setResult);
    }
    return [result, { onSubmit }];
  },
  ...('useActionState' in React && {
    action(server, first) {
      const [result, action] = React.useActionState((_, data) => server(data), first); // eslint-disable-line react-hooks/rules-of-hooks
      return [result, { action }];
    },
  }),
};

describe.each(Object.keys(ways))('a form that is sent by %s', (way) => {
  function open(fields, draw, { answer = fields.parse, first, props, adapt = (one) => one } = {}) {
    const page = { server: vi.fn(answer), renders: 0, form: undefined };
    function Page() {
      const [result, target] = ways[way](page.server, first);
      const form = useForm(fields, { result: adapt(result) });
      React.useEffect(() => void Object.assign(page, { form, renders: page.renders + 1 }));
      return (
        <form {...form.formProps} {...target} {...props}>
          {form.field('').error && <p role="alert">{form.field('').error}</p>}
          {draw(form)}
          <button name="intent" value="save">
            Save
          </button>
          <button formNoValidate>Draft</button>
          <button type="reset">Reset</button>
        </form>
      );
    }
    render(
      <React.StrictMode>
        <Page />
      </React.StrictMode>,
    );
    return page;
  }

  const account = (name = {}, settings = undefined) =>
    defineFields(
      {
        name: textType({ required: true, minLength: 3, ...name }),
        age: integerType({ defaultValue: 30 }),
        password: passwordType(),
        size: choiceType({ choices: ['S', 'M', 'L'], defaultValue: 'S' }),
      },
      settings,
    );
  const drawAccount = (form) => (
    <>
      <TextField {...form.props('name')} />
      <IntegerField {...form.props('age')} />
      <PasswordField {...form.props('password')} />
      <select {...form.field('size').control}>
        {form.field('size').choices.map(({ value }) => (
          <option key={value}>{value}</option>
        ))}
      </select>
    </>
  );
  const blank = ['name=', 'age=30', 'password=', 'size=S'];
  const [REQUIRED, SHORT] = ['This field is required.', 'Enter at least 3 characters.'];

  it('is checked at submit, and then only where it was faulty', async () => {
    const page = open(account(), drawAccount);
    await type('name', 'A');
    expect(alerts()).toEqual([]);
    await press('Save');
    expect([alerts(), document.activeElement.name]).toEqual([[SHORT], 'name']);
    await type('age', 'x');
    for (const [text, errors] of [
      ['', [REQUIRED]],
      ['Ada', []],
      ['Ad', [SHORT]],
    ]) {
      await type('name', text);
      expect(alerts()).toEqual(errors);
    }
    expect(page.server).not.toHaveBeenCalled();
  });

  it('renders nothing for a key press that changes no error', async () => {
    const first = await account().parse(new URLSearchParams('name=A'));
    const page = open(account(), drawAccount, { first });
    const before = page.renders;
    await type('name', 'Ad');
    await type('age', '4');
    expect([page.renders, alerts()]).toEqual([before, [SHORT]]);
  });

  it('is sent once, with the button that was pressed, and a success resets it', async () => {
    const answer = {};
    answer.promise = new Promise((resolve) => (answer.resolve = resolve));
    const onReset = vi.fn();
    const page = open(account(), drawAccount, { answer: () => answer.promise });
    document.forms[0].addEventListener('reset', onReset);
    await type('name', 'Ada');
    fireEvent.click(screen.getByText('Save'));
    await press('Save');
    await press('Save');
    await act(async () => answer.resolve({ ok: true }));
    await press('Save', 2);
    expect(page.server.mock.calls.map(([data]) => data.get('intent'))).toEqual(['save']);
    expect([entries(), alerts(), onReset.mock.calls.length]).toEqual([blank, [], 1]);
  });

  it('loses nothing in a failure, nor what was typed while it was on its way', async () => {
    const fields = account();
    let finish;
    const answer = (data) => new Promise((resolve) => (finish = () => resolve(fields.fail(data, { age: 'Too old.' }))));
    open(fields, drawAccount, { answer });
    await type('name', 'Ada');
    await type('password', 'secret');
    await type('size', 'M');
    await press('Save');
    await type('name', 'Ada L');
    await act(async () => finish());
    await settle();
    expect(entries()).toEqual(['name=Ada L', 'age=30', 'password=secret', 'size=M']);
    expect([alerts(), document.activeElement.name]).toEqual([['Too old.'], 'age']);
    await press('Reset');
    expect([entries(), alerts()]).toEqual([blank, []]);
  });

  it('does not take a success that is made anew in each render for the next answer', async () => {
    const fields = account();
    let finish;
    const answer = (data) => new Promise((resolve) => (finish = () => resolve(fields.fail(data, { age: 'Too old.' }))));
    open(fields, drawAccount, { answer, first: { ok: true }, adapt: (result) => ({ ...result }) });
    await type('name', 'Ada');
    await type('password', 'secret');
    await press('Save');
    await act(async () => finish());
    expect([entries(), alerts()]).toEqual([['name=Ada', 'age=30', 'password=secret', 'size=S'], ['Too old.']]);
  });

  it('is reset by each of two equal successes', async () => {
    open(account(), drawAccount, { answer: async () => ({ ok: true }) });
    for (const name of ['Ada', 'Bob', 'Bob']) {
      await type('name', name);
      await press('Save');
      expect(entries()).toEqual(blank);
    }
  });

  it('loses nothing to an answer that is no success, and no failure of parse', async () => {
    open(account(), drawAccount, { answer: async () => ({ message: 'Try later.' }) });
    await type('name', 'Ada');
    await press('Save');
    expect(entries()).toContain('name=Ada');
  });

  it("keeps a server's error until its field is edited, and may be sent again", async () => {
    const fields = account();
    const page = open(fields, drawAccount, { answer: (data) => fields.fail(data, { name: 'Taken.' }) });
    await type('name', 'Ada');
    await press('Save');
    await press('Save');
    expect(page.server).toHaveBeenCalledTimes(2);
    await type('age', 'x');
    await press('Save');
    await type('age', '1');
    expect(alerts()).toEqual(['Taken.']);
    await type('name', 'Adam');
    expect(alerts()).toEqual([]);
  });

  it("follows a rule across fields, and focuses the form's own error", async () => {
    const validate = ({ age, size }) => (age < 18 && size === 'S' ? { '': 'Not for children.' } : undefined);
    open(account({}, { validate }), drawAccount);
    await type('name', 'Ada');
    await type('age', '9');
    await press('Save');
    expect(document.activeElement).toBe(screen.getByText('Not for children.'));
    await type('size', 'M');
    expect(alerts()).toEqual([]);
  });

  it('is sent if a callback throws in the browser, or the button asks for no check', async () => {
    const validate = () => Promise.reject(new Error('No database here.'));
    const page = open(account({ validate }), drawAccount, { answer: async () => ({ ok: true }) });
    await type('name', 'Ada');
    await press('Save');
    await press('Draft');
    expect(page.server.mock.calls.map(([data]) => data.get('name'))).toEqual(['Ada', '']);
  });

  it("drops an older check's answer", async () => {
    const answers = [];
    const page = open(account({ validate: () => new Promise((resolve) => answers.push(resolve)) }), drawAccount);
    await type('name', 'Ada');
    await press('Save');
    await type('name', 'Adam');
    await act(async () => answers[1]('Newer.'));
    await act(async () => answers[0](undefined));
    await settle();
    expect([alerts(), page.server.mock.calls]).toEqual([['Newer.'], []]);
  });

  it('starts from the failure of a plain POST, and a success brings back the defaults', async () => {
    const fields = account();
    open(fields, drawAccount, { first: await fields.parse(new URLSearchParams('name=A&age=7&size=L')) });
    expect([entries(), document.activeElement.name]).toEqual([['name=A', 'age=7', 'password=', 'size=L'], 'name']);
    await type('name', 'Ada');
    await press('Save');
    expect(entries()).toEqual(blank);
  });

  it('follows an input that is set with no event', async () => {
    function Picker({ name }) {
      const [value, setValue] = React.useState('');
      return (
        <>
          <input type="hidden" name={name} value={value} />
          <button type="button" onClick={() => setValue('Ada')}>
            Pick
          </button>
        </>
      );
    }
    const draw = (form) => (
      <>
        <Picker name={form.field('name').control.name} />
        {form.field('name').error && <p role="alert">{form.field('name').error}</p>}
      </>
    );
    open(account(), draw);
    await press('Save');
    expect(alerts()).toEqual([REQUIRED]);
    await press('Pick');
    expect(alerts()).toEqual([]);
  });

  it('is checked under a ref of its own', async () => {
    const page = open(account(), drawAccount, { props: { ref: React.createRef() } });
    await press('Save');
    expect([alerts(), page.server.mock.calls]).toEqual([[REQUIRED], []]);
  });

  it.each([
    ['place', 'place.city'],
    ['token', 'No.'],
    ['tags', 'No.'],
  ])('has the focus, after an error of %s, on %s', async (path, target) => {
    const fields = defineFields({
      name: textType(),
      token: hiddenType(),
      place: groupType({ fields: { city: textType() } }),
      tags: listType({ field: textType() }),
    });
    const draw = (form) => (
      <>
        <TextField {...form.props('name')} />
        <HiddenField {...form.props('token')} />
        <input {...form.field('place.city').control} />
        <ListField {...form.props('tags')} />
      </>
    );
    open(fields, draw, { answer: (data) => fields.fail(data, { [path]: 'No.' }) });
    await press('Save');
    expect(document.activeElement.name || document.activeElement.textContent).toBe(target);
  });

  describe('with rows', () => {
    const item = groupType({
      fields: { sku: textType({ required: true }), size: choiceType({ choices: ['S', 'M'], expanded: true }) },
    });
    const defaultValue = [{ sku: 'a', size: 'S' }, { sku: 'b', size: 'M' }, { sku: 'c' }];
    const order = defineFields({ items: listType({ field: item, min: 1, max: 4, defaultValue }) });
    const drawOrder = (form) => (
      <ListField {...form.props('items')}>
        {form.rows('items').map((row, position) => (
          <div key={row} data-testid={row}>
            <TextField {...form.props(`items.${row}.sku`)} />
            <ChoiceField {...form.props(`items.${row}.size`)} />
            <button type="button" onClick={() => form.removeRow('items', row)}>
              Remove {row}
            </button>
            <button type="button" disabled={position === 0} onClick={() => form.moveRow('items', row, 0)}>
              Top {row}
            </button>
          </div>
        ))}
        <button type="button" onClick={() => form.addRow('items')}>
          Add
        </button>
      </ListField>
    );
    const focusedRow = () => document.activeElement.closest('[data-testid]')?.dataset.testid;
    const faultyRows = () =>
      screen.queryAllByRole('alert').map((alert) => alert.closest('[data-testid]').dataset.testid);

    it('gives its values in the order on the page, and a success brings back the first rows', async () => {
      const page = open(order, drawOrder);
      const pristine = entries();
      await press('Top 1');
      expect(focusedRow()).toBe('1');
      await press('Remove 2');
      expect(focusedRow()).toBe('0');
      await press('Add');
      expect(focusedRow()).toBe('3');
      await type(document.activeElement.name, 'd');
      await press('Save');
      expect((await page.server.mock.results[0].value).values.items).toEqual([
        { sku: 'b', size: 'M' },
        { sku: 'a', size: 'S' },
        { sku: 'd', size: null },
      ]);
      expect(entries()).toEqual(pristine);
      await press('Top 1');
      await press('Reset');
      expect(entries()).toEqual(pristine);
    });

    it('keeps an error with its row, though that moves while the form is on its way', async () => {
      let finish;
      const answer = (data) =>
        new Promise((resolve) => (finish = () => resolve(order.fail(data, { 'items.0.sku': 'Sold out.' }))));
      open(order, drawOrder, { answer });
      await press('Top 2');
      await press('Save');
      await press('Top 1');
      await act(async () => finish());
      await settle();
      expect([faultyRows(), focusedRow()]).toEqual([['2'], '2']);
      await press('Top 0');
      await press('Remove 1');
      expect(faultyRows()).toEqual(['2']);
      await press('Remove 2');
      await press('Add');
      expect(faultyRows()).toEqual([]);
    });

    it('stays within min and max, and takes one row for a double click', async () => {
      const page = open(order, drawOrder);
      const state = () => [page.form.rows('items'), page.form.canAddRow('items'), page.form.canRemoveRow('items')];
      await press('Add');
      await press('Add', 2);
      expect(state()).toEqual([[0, 1, 2, 3], false, true]);
      await press('Remove 0');
      await press('Remove 1', 2);
      expect(state()).toEqual([[1, 2, 3], true, true]);
      act(() => [3, 2, 1].forEach((row) => page.form.removeRow('items', row)));
      expect(state()).toEqual([[1], true, false]);
      expect(() => page.form.addRow('items.1')).toThrow('is no list');
    });

    it('keeps inner rows with an outer one that moves, and the focus when the last is gone', async () => {
      const grid = defineFields({
        g: listType({ field: listType({ field: textType() }), defaultValue: [['a', 'b'], ['c']] }),
      });
      const draw = (form) =>
        form.rows('g').map((row) => (
          <ListField key={row} {...form.props(`g.${row}`)}>
            {form.rows(`g.${row}`).map((cell) => (
              <input key={cell} {...form.field(`g.${row}.${cell}`).control} />
            ))}
            <button type="button">More {row}</button>
          </ListField>
        ));
      const page = open(grid, draw);
      act(() => page.form.moveRow('g.0', 0, 1));
      act(() => page.form.moveRow('g', 0, 1));
      control('g.0.0').focus();
      act(() => page.form.removeRow('g.1', 0));
      expect(document.activeElement.textContent).toBe('More 1');
      await press('Save');
      expect((await page.server.mock.results[0].value).values.g).toEqual([[], ['b', 'a']]);
    });
  });
});

describe('useForm', () => {
  const fields = defineFields({ age: integerType() });
  function Page({ result }) {
    const form = useForm(fields, { result: result && { ...result } });
    return (
      <form {...form.formProps} action="/save" method="post">
        <IntegerField {...form.props('age')} />
      </form>
    );
  }

  it("renders a failure on a server, and leaves the browser's own check on until it runs", async () => {
    const html = renderToString(<Page result={await fields.parse(new URLSearchParams('age=x'))} />);
    expect(html).toMatch(/^<form action="\/save" method="post">.*value="x".*Enter a whole number/);
    render(<Page />);
    expect(document.forms[0].noValidate).toBe(true);
  });

  it("takes a result from a page's prop, though it is made anew in each render", async () => {
    const { rerender } = render(<Page />);
    rerender(<Page result={await fields.parse(new URLSearchParams('age=x'))} />);
    expect([entries(), alerts().length]).toEqual([['age=x'], 1]);
    rerender(<Page result={{ ok: true }} />);
    expect([entries(), alerts().length]).toEqual([['age='], 0]);
  });

  it.runIf('useActionState' in React)("waits for a button's own action, but not for its address", async () => {
    let finish;
    const slow = vi.fn(() => new Promise((resolve) => (finish = resolve)));
    const download = vi.fn((event) => event.preventDefault());
    function Buttons() {
      return (
        <>
          <form {...useForm(fields).formProps}>
            <button formAction={slow}>Pay</button>
          </form>
          <form {...useForm(fields).formProps} action={slow} onSubmit={download}>
            <button formAction="/export">Export</button>
          </form>
        </>
      );
    }
    render(<Buttons />);
    const clock = vi.spyOn(Date, 'now');
    for (const now of [0, 60_000]) {
      clock.mockReturnValue(now);
      await press('Pay');
      await press('Export');
    }
    await act(async () => finish());
    expect([slow.mock.calls.length, download.mock.calls.length]).toEqual([1, 2]);
  });

  it('says what it takes', () => {
    expect(() => useForm({ age: integerType() })).toThrow('useForm takes what defineFields returns.');
    expect(() => useForm(fields, { ok: true })).toThrow('useForm(fields, { result })');
  });
});
