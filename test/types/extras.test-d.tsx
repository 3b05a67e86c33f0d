import type { ComponentProps } from 'react';
import { OptionsResolver, resolveProps, withOptions, type InputOf, type OutputOf } from 'react-options-resolver';
import { expectTypeOf, test } from 'vitest';

interface Slot {
  id?: string;
}
declare const slot: Slot;

test('a group that lets extras in takes the interface that types it', () => {
  interface Props {
    slot?: Slot;
    list?: Slot[];
    record?: Record<string, Slot>;
    outer?: { slot?: Slot };
  }
  const props: Props = {};
  const options = new OptionsResolver<Props>()
    .setOptions('slot', (group) => group.allowExtraOptions())
    .setOptions('list', (entry) => entry.setPrototype('list').allowExtraOptions())
    .setOptions('record', (entry) => entry.setPrototype('record').allowRestProps())
    .setOptions('outer', (outer) => outer.setOptions('slot', (group) => group.allowExtraOptions()))
    .setDefault('slot', slot);
  const input: InputOf<typeof options> = props;
  options.resolve(props);
  options.resolve({ slot: { id: 'a', other: 1 } });
  expectTypeOf(resolveProps(options, props, { defaults: input }).slot.id).toEqualTypeOf<string | undefined>();
  const Wrapped = withOptions(() => null, options);
  void (<Wrapped {...props} />);
  // @ts-expect-error -- no string
  options.resolve({ slot: { id: 1 } });
  // @ts-expect-error -- no object
  options.resolve({ slot: 'a' });
});

test('so does a group that is made from a resolver, or typed by `setDefined`', () => {
  const inferred = new OptionsResolver().setDefault('id', 'a').allowExtraOptions();
  new OptionsResolver<{ slot?: Slot }>().setOptions('slot', inferred).resolve({ slot });
  new OptionsResolver().setOptions('slot', new OptionsResolver<Slot>().allowExtraOptions()).resolve({ slot });
  new OptionsResolver()
    .setDefined<{ slot: Slot }>('slot')
    .setOptions('slot', (group) => group.allowExtraOptions())
    .resolve({ slot });
});

test('types first, these forms let extras in and keep the check of names', () => {
  interface Props extends ComponentProps<'b'> {
    variant?: 'solid' | 'ghost';
  }
  const options = new OptionsResolver<Props>().setDefault('variant', 'solid');
  const View = (props: OutputOf<typeof options>) => props.variant;
  const Bare = withOptions(View, options.allowExtraOptions());
  const Typed = withOptions(View, options.allowExtraOptions<Props>());
  const Rest = withOptions(View, options.allowRestProps());
  void [<Bare varaint="ghost" />, <Typed variant="ghost" id="a" />, <Rest variant="ghost" id="a" />];
  // @ts-expect-error -- misspelt
  void (<Typed varaint="ghost" />);
  // @ts-expect-error -- misspelt
  void (<Rest varaint="ghost" />);
});
