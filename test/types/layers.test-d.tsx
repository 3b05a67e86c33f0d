import type { MouseEventHandler } from 'react';
import {
  chainHandlers,
  mergeClassNames,
  mergeSlotProps,
  OptionsProvider,
  OptionsResolver,
  type OptionsDefaults,
} from 'react-options-resolver';
import { expectTypeOf, test } from 'vitest';

interface Props {
  classNames?: { root?: string } | null;
  slotProps?: { root?: { id?: string } | ((state: { open: boolean }) => { id?: string }) };
  onClick?: MouseEventHandler;
}

test('the mergers need no annotation', () => {
  const names = ['classNames', 'slotProps', 'onClick'] as const;
  new OptionsResolver()
    .setDefined(names)
    .setMerger('classNames', mergeClassNames)
    .setMerger('slotProps', mergeSlotProps)
    .setAllowedTypes('onClick', 'function')
    .setMerger('onClick', chainHandlers);
  new OptionsResolver<Props>()
    .setDefined(names)
    .setMerger('classNames', mergeClassNames)
    .setMerger('slotProps', mergeSlotProps)
    .setMerger('onClick', chainHandlers);
  new OptionsResolver()
    .setOptions('classNames', (group) => group.setDefault('root', ''))
    .setMerger('classNames', mergeClassNames);
});

test("a rule's `props` may leave anything to another layer, and has no alias", () => {
  new OptionsResolver<{ label: string; text?: string }>()
    .setRequired('label')
    .setAlias('text', 'label')
    .addRule((_options, given, props) => {
      expectTypeOf(given.label).toEqualTypeOf<string>();
      expectTypeOf(props.label).toEqualTypeOf<string | undefined>();
      expectTypeOf(props).not.toHaveProperty('text');
    });
});

test('while the registry is empty, a theme and `allow` take any name', () => {
  interface Variants {
    Badge: { variant: readonly string[] };
  }
  const variants: Variants = { Badge: { variant: ['dashed'] } };
  const theme: OptionsDefaults = { Badge: { variant: 'dashed' }, Card: null };
  void (<OptionsProvider defaults={theme} allow={variants} />);
  void (<OptionsProvider allow={{ Badge: { variant: ['dashed'], level: [4] } }} />);
  // @ts-expect-error -- no list
  void (<OptionsProvider allow={{ Badge: { variant: 'dashed' } }} />);
});
