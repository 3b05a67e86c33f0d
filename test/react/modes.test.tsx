import { render } from '@testing-library/react';
import * as first from 'react-options-resolver';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { box, loadIn, spyView, watchLog } from './support/rendering.js';

const load = (mode) => loadIn(mode, () => import('react-options-resolver'));

/** Gives a wrong and a deprecated prop to each of the three functions. Returns their props and counts the output. */
async function misuse(mode, check) {
  const { error, warn } = watchLog();
  const { OptionsProvider, OptionsResolver, resolveProps, useResolvedProps, withOptions } = await load(mode);
  const resolver = new OptionsResolver()
    .setDefined(['size', 'old'])
    .setAllowedValues('size', 'sm')
    .setDeprecated('old', 'ui', '2');
  const props = { size: 'huge', old: 1 };
  const { View, renders } = spyView();
  const Wrapped = withOptions(View, resolver, { name: 'Wrapped' });
  const Hooked = (props) => <View {...useResolvedProps(resolver, props, { name: 'Hooked' })} />;
  const page = [<Wrapped key="a" {...props} />, <Hooked key="b" {...props} />];
  render(check === undefined ? page : <OptionsProvider check={check}>{page}</OptionsProvider>);
  expect([...renders, resolveProps(resolver, props, { name: 'Plain', check })]).toEqual([props, props, props]);
  return [error.mock.calls.length, warn.mock.calls.length];
}

describe('checks', () => {
  it.each(['development', 'test', 'staging', undefined])('run where NODE_ENV is %s', async (mode) => {
    expect(await misuse(mode)).toEqual([3, 3]);
  });

  it('do not run in production, as read at load', async () => {
    expect(await misuse('production')).toEqual([0, 0]);
  });

  it('do not stop when NODE_ENV changes after the load', () => {
    const onIssue = vi.fn();
    vi.stubEnv('NODE_ENV', 'production');
    onTestFinished(() => vi.unstubAllEnvs());
    first.resolveProps(box(), { other: 1 }, { onIssue });
    expect(onIssue).toHaveBeenCalledTimes(1);
  });

  it('can be forced on in production', async () => {
    expect(await misuse('production', true)).toEqual([3, 3]);
  });

  it('can be forced off in development', async () => {
    expect(await misuse('development', false)).toEqual([0, 0]);
  });

  it("are not turned on by onIssue: 'throw'", async () => {
    const { resolveProps } = await load('production');
    expect(resolveProps(box(), { other: 1 }, { onIssue: 'throw' })).toEqual({ other: 1 });
  });
});

describe('a second copy of the package', () => {
  it('takes the provider, the resolver and the computed default of the first', async () => {
    const { withOptions } = await load('test');
    expect(withOptions).not.toBe(first.withOptions);
    const { View, renders } = spyView();
    const resolver = box()
      .setDefined('size')
      .setDefault(
        'gap',
        first.computed(({ size }) => size * 2),
      );
    const Box = withOptions(View, resolver);
    const onIssue = vi.fn();
    render(
      <first.OptionsProvider defaults={{ Box: { size: 2 } }} onIssue={onIssue}>
        <Box other />
      </first.OptionsProvider>,
    );
    expect(renders).toEqual([{ size: 2, gap: 4, other: true }]);
    expect(onIssue).toHaveBeenCalledTimes(1);
    expect(() => resolver.clear()).toThrow(first.AccessError);
  });
});
