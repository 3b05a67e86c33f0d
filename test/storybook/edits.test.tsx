import { composeStory } from '@storybook/react-vite';
import { render } from '@testing-library/react';
import { OptionsResolver } from 'react-options-resolver';
import { setUpAddon } from './support.js';

setUpAddon();

/** Gives a function that edits the arg as the JSON editor does, and tells what the component then gets. */
function editorOf(initial) {
  let got = initial;
  const View = Object.assign(({ x }) => void (got = x), { resolver: new OptionsResolver().setDefined('x') });
  const Story = composeStory({ args: { x: initial } }, { title: 'Test', component: View });
  return (edit) => {
    const json = JSON.parse(JSON.stringify(got, (key, value) => (key === '_owner' ? undefined : value)));
    render(<Story x={edit(json) ?? json} />).unmount();
    return got;
  };
}

const [a, b, c] = ['A', 'B', 'C'].map((header) => ({ header, align: 'left', cell: () => header }));
const rename = (at, header) => (list) => void (list[at].header = header);

describe('an edit keeps what the editor cannot show', () => {
  it.each([
    ['changed', rename(1, 'X'), [a, { ...b, header: 'X' }, c]],
    ['made like another', rename(0, 'B'), [{ ...a, header: 'B' }, b, c]],
    ['removed', (list) => list.slice(1), [b, c]],
    ['moved', (list) => list.toReversed(), [c, b, a]],
    ['copied', (list) => [...list, list[0]], [a, b, c, a]],
    ['added', (list) => [{ header: 'X' }, ...list], [{ header: 'X' }, a, b, c]],
  ])('where an item is %s', (_, edit, expected) => {
    expect(editorOf([a, b, c])(edit)).toEqual(expected);
  });

  it('through several edits', () => {
    const edit = editorOf([a, b]);
    edit(rename(1, 'X'));
    expect(edit((list) => list.slice(1))).toEqual([{ ...b, header: 'X' }]);
  });

  it('at any depth, and of any kind', () => {
    class Money {
      cents = 1;
    }
    const Icon = () => null;
    const initial = { n: 1, in: { on: [Icon], icon: <Icon />, at: new Date(0), seen: new Set([1]), sum: new Money() } };
    const edit = editorOf(initial);
    expect(edit((value) => void (value.n = 2)).in).toBe(initial.in);
    const changed = edit(
      (value) => void Object.assign(value.in, { at: '2030-01-31T00:00:00.000Z', sum: { cents: 2 } }),
    );
    expect(changed.in).toStrictEqual({
      ...initial.in,
      at: new Date('2030-01-31'),
      sum: Object.assign(new Money(), { cents: 2 }),
    });
  });
});
