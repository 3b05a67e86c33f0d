import { act, render } from '@testing-library/react';
import { forwardRef, memo, startTransition, Suspense, useEffect, useState } from 'react';
import { OptionsProvider, OptionsResolverError, resolveProps, withOptions } from 'react-options-resolver';
import { expect, it, vi } from 'vitest';
import { issuesOf } from '../core/support/resolving.js';
import { box, expectCrash, mount, watchLog } from './support/rendering.js';

// 1 test/react/provider.test.tsx
it("1 a provider's record and style follow the order of their keys", () => {
  const resolver = box()
    .setDefined('style')
    .setOptions('tabs', (tab) => tab.setPrototype('record'));
  const { update } = mount(
    resolver,
    {},
    { providers: [{ Box: { tabs: { a: {}, b: {} }, style: { margin: 0, marginTop: 1 } } }] },
  );
  const { tabs, style } = update(
    {},
    { providers: [{ Box: { tabs: { b: {}, a: {} }, style: { marginTop: 1, margin: 0 } } }] },
  );
  expect([...Object.keys(tabs), ...Object.keys(style)]).toEqual(['b', 'a', 'marginTop', 'margin']);
});

// 1b test/react/provider.test.tsx
it("1b a provider's value follows a change under a symbol key", () => {
  const key = Symbol('key');
  const giving = (value) => ({ providers: [{ Box: { value: { [key]: value } } }] });
  expect(mount(box().setDefined('value'), {}, giving(1)).update({}, giving(2)).value[key]).toBe(2);
});

// 2 test/react/log.test.tsx
it('2 the log prints a fault once for each component that has no name', () => {
  const { error } = watchLog();
  const [Tag, Chip] = [0, 1].map(() =>
    withOptions(
      () => null,
      (resolver) => resolver.setRequired('label'),
    ),
  );
  render([<Tag key="a" />, <Chip key="b" />, <Tag key="c" />]);
  expect(error).toHaveBeenCalledTimes(2);
});

// 3 test/react/ancestors.test.tsx
it("3 an ancestor's defaults yield to a descendant's default or removal inside a group", () => {
  const resolver = box()
    .setOptions('pad', (pad) => pad.setDefaults({ x: 0, y: 0, z: 0 }))
    .extend('Tag')
    .setOptions('pad', (pad) => pad.setDefault('x', 5).remove('y'));
  const { result, issues } = mount(resolver, {}, { providers: [{ Box: { pad: { x: 1, y: 1, z: 1 } } }] });
  expect([result.pad, issues]).toEqual([{ x: 5, z: 1 }, []]);
});

// 4 test/react/ancestors.test.tsx
it("4 an ancestor's defaults reach a copy that gets its name from the name setting", () => {
  const resolver = box().setDefined(['a', 'b']).extend().setDefault('b', 'own');
  expect(mount(resolver, {}, { name: 'Fancy', providers: [{ Box: { a: 1, b: 1 } }] }).result).toEqual({
    a: 1,
    b: 'own',
  });
});

// 5 test/react/merging.test.tsx
it("5 a group's merger gets layers whose aliases are applied", () => {
  const resolver = box()
    .setOptions('pad', (pad) => pad.setDefined('x').setAlias('left', 'x'))
    .setMerger('pad', (lower, higher) => ({ ...lower, ...higher }));
  expect(mount(resolver, { pad: { left: 2 } }, { defaults: { pad: { x: 1 } } }).result.pad).toEqual({ x: 2 });
});

// 5b test/core/rules.test.ts
it('5b a rule finds a group in given with its aliases applied', () => {
  const seen = [];
  box()
    .setOptions('pad', (pad) => pad.setDefined('x').setAlias('left', 'x'))
    .addRule((_, given) => void seen.push({ ...given.pad }))
    .resolve({ pad: { left: 1 } });
  expect(seen).toEqual([{ x: 1 }]);
});

// 6 test/core/rules.test.ts
it('6 a rule may read an option whose deprecation callback was skipped', () => {
  const resolver = box()
    .setDefined(['size', 'old'])
    .setAllowedTypes('size', 'int')
    .setDeprecated('old', 'acme-ui', '2.0', ({ size }) => (size ? 'Gone soon.' : ''))
    .addRule(({ old }) => (old ? 'Not that.' : undefined));
  expect(issuesOf(resolver, { size: 'x', old: 1 })).toEqual(['invalid_type size', 'rule']);
});

// 7 test/core/rules.test.ts
it('7 a rule finds no inherited name in given', () => {
  const resolver = box()
    .setDefined('toString')
    .addRule((_, given) => (given.toString ? 'Not that.' : undefined));
  expect(issuesOf(resolver, {})).toEqual([]);
  expect(issuesOf(resolver, { toString: 1 })).toEqual(['rule']);
});

// 8 test/react/concurrency.test.tsx
it("8 a suspended transition's onIssue hears nothing from the tree on screen", async () => {
  const [current, next] = [vi.fn(), vi.fn()];
  const Box = withOptions(() => null, box());
  const never = new Promise(() => {});
  function Gate({ shut }) {
    if (shut) throw never;
    return null;
  }
  function Toggle() {
    const [isOn, setOn] = useState();
    return (
      <button onClick={() => setOn(true)}>
        <Box other={isOn} />
      </button>
    );
  }
  function App({ children }) {
    const [shut, setShut] = useState(false);
    useEffect(() => startTransition(() => setShut(true)), []);
    return (
      <Suspense>
        <OptionsProvider onIssue={shut ? next : current}>
          {children}
          <Gate shut={shut} />
        </OptionsProvider>
      </Suspense>
    );
  }
  const view = await act(async () => render(<Toggle />, { wrapper: App }));
  await act(async () => view.getByRole('button').click());
  expect(current).toHaveBeenCalled();
});

// 9 test/react/props.test.tsx
it.each([
  ['withOptions with its arguments swapped', () => withOptions(box(), () => null)],
  ['a function as defaults', () => resolveProps(box(), {}, { defaults: () => ({}) })],
  ['a string as defaults', () => resolveProps(box(), {}, { defaults: 'lg' })],
  ["a function as a provider's defaults", () => render(<OptionsProvider defaults={() => ({})} />)],
  ['an unknown onIssue of resolveProps', () => resolveProps(box(), {}, { onIssue: 'warn' })],
])('9 %s is refused', (_, misuse) => {
  expectCrash();
  expect(misuse).toThrow(OptionsResolverError);
});

// 10 test/react/withOptions.test.tsx
it('10 the wrapper finds a name under both memo and forwardRef', () => {
  const View = memo(forwardRef(function Field(_props, _ref) {}));
  expect(withOptions(View, box()).displayName).toBe('withOptions(Field)');
});
