import { describe, expect, it } from 'vitest';
import { loadIn, mount, thrownBy } from './support/rendering.js';

describe.each(['development', 'production'])('in %s, a function that a callback returns', (mode) => {
  const load = () => loadIn(mode, () => import('react-options-resolver/lite'));

  it('cannot read `options` in the hook, and is told the fix', async () => {
    const { computed, OptionsResolver } = await load();
    const row = new OptionsResolver('Row').allowRestProps().setDefault(
      'onDelete',
      computed((options) => () => options.id),
    );
    const error = thrownBy(mount(row, { id: 1 }, { check: mode === 'development' }).result.onDelete);
    expect(`${error}`).toBe(
      'AccessError: `id` was read after its callback had returned. Take it first: ({ id }) => () => …',
    );
  });

  it('acts on its own record once it takes the value first', async () => {
    const { computed, OptionsResolver } = await load();
    const row = new OptionsResolver('Row').setDefined('id').setDefault(
      'onDelete',
      computed(
        ({ id }) =>
          () =>
            id,
      ),
    );
    const { update } = mount(row, { id: 0 });
    expect([1, 2, 3].map((id) => update({ id }).onDelete())).toEqual([1, 2, 3]);
  });

  it('cannot read `options` from inside another callback either', async () => {
    const { computed, OptionsResolver } = await load();
    const row = new OptionsResolver('Row').setDefaults({
      id: 1,
      read: computed((options) => () => options.id),
      outcome: computed(({ read }) => thrownBy(read).name),
    });
    expect(mount(row).result.outcome).toBe('AccessError');
  });
});
