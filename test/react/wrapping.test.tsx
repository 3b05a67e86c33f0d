// A component that extends another's resolver and renders it, so that both get the theme.
import { render } from '@testing-library/react';
import {
  chainHandlers,
  mergeClassNames,
  mergeSlotProps,
  OptionsProvider,
  useResolvedProps,
  withOptions,
} from 'react-options-resolver';
import { expect, it } from 'vitest';
import { box, spyView } from './support/rendering.js';

const resolver = box()
  .setDefined(['onClick', 'classNames', 'slotProps'])
  .setMerger('onClick', chainHandlers)
  .setMerger('classNames', mergeClassNames)
  .setMerger('slotProps', mergeSlotProps)
  .allowRestProps();
const fancy = resolver.extend('Fancy');

it.each([true, false])('each layer counts once, with own props: %s', (hasOwnProps) => {
  const calls = [];
  const layer = (name) => ({
    className: name,
    style: { [name]: 0 },
    onClick: () => calls.push(name),
    classNames: { root: name },
    slotProps: { label: () => ({ className: name }) },
  });
  const { View, renders } = spyView();
  const Box = withOptions(View, resolver);
  const Fancy = (props) => <Box {...useResolvedProps(fancy, props)} />;
  render(
    <OptionsProvider defaults={{ Box: layer('a'), Fancy: layer('b') }}>
      <OptionsProvider defaults={{ Box: layer('c') }}>
        <Fancy {...(hasOwnProps && layer('d'))} />
      </OptionsProvider>
    </OptionsProvider>,
  );
  const names = hasOwnProps ? ['a', 'b', 'c', 'd'] : ['a', 'b', 'c'];
  const [{ className, style, onClick, classNames, slotProps }] = renders;
  onClick();
  expect([className, classNames.root, slotProps.label().className]).toEqual(Array(3).fill(names.join(' ')));
  expect([Object.keys(style), calls]).toEqual([names, names.toReversed()]);
});
