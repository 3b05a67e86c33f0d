import { render } from '@testing-library/react';
import {
  computed,
  InvalidOptionsError,
  MissingOptionsError,
  OptionsProvider,
  OptionsResolverError,
  resolveProps,
  UndefinedOptionsError,
  withOptions,
} from 'react-options-resolver';
import { describe, expect, it, vi } from 'vitest';
import { Boundary, box, brief, expectCrash, mount, thrownBy, watchLog } from './support/rendering.js';

const resolver = box()
  .setDefault('size', 'md')
  .setAllowedValues('size', ['sm', 'md'])
  .setDefault('dense', false)
  .setDeprecated('dense', 'acme-ui', '2.0')
  .setDefault(
    'gap',
    computed(({ dense }) => (dense ? 4 : 8)),
  );
const Box = withOptions(({ size }) => size, resolver);

/** `children` under providers with these props, outermost first. */
const under = (providers, children) =>
  providers.reduceRight((inner, props) => <OptionsProvider {...props}>{inner}</OptionsProvider>, children);

describe('an onIssue function', () => {
  it('gets each issue, with its component and source, and nothing is logged', () => {
    const { error, warn } = watchLog();
    const issues = [];
    render(under([{ onIssue: (issue) => issues.push(issue), defaults: { Box: { dense: true } } }], <Box size="xl" />));
    const common = { component: 'Box', message: expect.any(String) };
    expect(issues.sort((a, b) => a.code.localeCompare(b.code))).toStrictEqual([
      {
        ...common,
        code: 'deprecated',
        severity: 'warning',
        path: ['dense'],
        source: 'provider',
        packageName: 'acme-ui',
        version: '2.0',
      },
      { ...common, code: 'invalid_value', severity: 'error', path: ['size'], source: 'props' },
    ]);
    expect([...error.mock.calls, ...warn.mock.calls]).toEqual([]);
  });

  it('hears of a fault from each instance', () => {
    const onIssue = vi.fn();
    render(under([{ onIssue }], [<Box key="a" other />, <Box key="b" other />]));
    expect(onIssue).toHaveBeenCalledTimes(2);
  });

  it('hears of a fault that a later render brings', () => {
    const { update, issues } = mount(resolver, { size: 'sm' });
    update({ size: 'xl' });
    expect(issues).toEqual(['invalid_value size from props']);
  });

  it('does not hear again on equal props', () => {
    const { update, issues } = mount(resolver, { size: 'xl' });
    update({ size: 'xl' });
    expect(issues).toHaveLength(1);
  });

  it('hears of a standing fault once checks are turned on', () => {
    const props = { size: 'xl' };
    const { update, issues } = mount(resolver, props, { check: false });
    update(props, { check: true });
    expect(issues).toEqual(['invalid_value size from props']);
  });

  it.each([
    ['static', (resolver) => resolver.setDefault('size', 'xl'), 'invalid_value size'],
    [
      'computed',
      (resolver) =>
        resolver.setDefault(
          'size',
          computed(() => 'xl'),
        ),
      'invalid_value size',
    ],
    ['nested', (resolver) => resolver.setOptions('pad', box()).setDefault('pad', { x: 1 }), 'undeclared pad.x'],
  ])('is told, for each instance, that a bad %s default comes from the resolver', (_, spoil, issue) => {
    const spoilt = spoil(resolver.extend());
    for (const { issues } of [mount(spoilt), mount(spoilt)]) expect(issues).toEqual([`${issue} from resolver`]);
  });

  it('hears of the bad prop that makes a callback throw', () => {
    expectCrash();
    const Label = withOptions(
      () => null,
      box()
        .setDefined('text')
        .setAllowedTypes('text', 'string')
        .setNormalizer('text', (_, text) => text.trim()),
    );
    const issues = new Set();
    const view = render(
      <Boundary>{under([{ onIssue: (issue) => issues.add(brief(issue)) }], <Label text={5} />)}</Boundary>,
    );
    expect(view.container.textContent).toBe('TypeError');
    expect([...issues]).toEqual(['invalid_type text']);
  });
});

describe("onIssue: 'throw'", () => {
  it.each([
    [UndefinedOptionsError, { other: 1, size: 'xl' }, 3],
    [MissingOptionsError, { size: 'xl' }, 2],
    [InvalidOptionsError, { label: 1, size: 'xl' }, 1],
  ])('throws one %o with all errors', (Class, props, count) => {
    const error = thrownBy(() => resolveProps(resolver.extend().setRequired('label'), props, { onIssue: 'throw' }));
    expect(error).toBeInstanceOf(Class);
    expect(error.issues).toHaveLength(count);
  });

  it('reaches a boundary at every render, though the fault was logged before', () => {
    expectCrash();
    render(<Box size="xl" />);
    for (let round = 0; round < 2; round++) {
      const page = (size) => <Boundary>{under([{ onIssue: 'throw' }], <Box size={size} />)}</Boundary>;
      const view = render(page('sm'));
      expect(view.container.textContent).toBe('sm');
      view.rerender(page('xl'));
      expect(view.container.textContent).toBe('InvalidOptionsError');
    }
  });

  it('throws for a standing fault once it is set', () => {
    expectCrash();
    const child = <Box size="xl" />;
    const view = render(<Boundary>{under([{ onIssue: 'log' }], child)}</Boundary>);
    view.rerender(<Boundary>{under([{ onIssue: 'throw' }], child)}</Boundary>);
    expect(view.container.textContent).toBe('InvalidOptionsError');
  });

  it('logs warnings', () => {
    const { warn } = watchLog();
    expect(render(under([{ onIssue: 'throw' }], <Box dense />)).container.textContent).toBe('md');
    expect(warn).toHaveBeenCalledTimes(1);
  });
});

describe('onIssue and check', () => {
  it('each come from the nearest provider that sets them', () => {
    const [outer, inner] = [vi.fn(), vi.fn()];
    render(under([{ onIssue: outer, check: false }, { onIssue: inner }, { check: true }, {}], <Box other />));
    expect([outer.mock.calls.length, inner.mock.calls.length]).toEqual([0, 1]);
  });

  it('stay off under a provider that sets only onIssue', () => {
    const onIssue = vi.fn();
    render(under([{ check: true }, { check: false }, { onIssue }], <Box other />));
    expect(onIssue).not.toHaveBeenCalled();
  });

  it("can go back to 'log'", () => {
    const { error } = watchLog();
    render(under([{ onIssue: 'throw' }, { onIssue: 'log' }], <Box other />));
    expect(error).toHaveBeenCalledTimes(1);
  });

  it('refuse an unknown onIssue', () => {
    expectCrash();
    expect(() => render(under([{ onIssue: 'warn' }], <Box />))).toThrow(OptionsResolverError);
  });
});

describe('a deprecation', () => {
  it('is not raised because a callback reads the default', () => {
    expect(mount(resolver).issues).toEqual([]);
  });

  it('is raised by a prop that equals the default', () => {
    expect(mount(resolver, { dense: false }).issues).toEqual(['deprecated dense from props']);
  });

  it("is not raised by a group's own default", () => {
    const grouped = box().setOptions('inner', resolver).setDefault('inner', { dense: true });
    expect(mount(grouped).issues).toEqual([]);
    expect(mount(grouped, { inner: { dense: true } }).issues).toEqual(['deprecated inner.dense from props']);
  });
});
