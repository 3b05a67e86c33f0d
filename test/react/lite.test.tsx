import { render } from '@testing-library/react';
import fc from 'fast-check';
import * as root from 'react-options-resolver';
import * as lite from 'react-options-resolver/lite';
import { beforeAll, describe, expect, it, vi } from 'vitest';
import { nest } from '../core/support/data.js';
import { input } from '../core/support/randomInput.js';
import { build, declaration } from '../core/support/randomResolver.js';
import { seeded } from '../core/support/seeded.js';
import { brief, loadIn, spyView, thrownBy, watchLog } from './support/rendering.js';

/** Both entries of one copy, as a production app has them. */
let production;
beforeAll(async () => {
  production = await loadIn('production', async () => ({
    root: await import('react-options-resolver'),
    lite: await import('react-options-resolver/lite'),
  }));
});

const sized = ({ OptionsResolver }) =>
  new OptionsResolver('Box').setDefault('size', 'md').setAllowedValues('size', ['md']);

it('the lite entry exports the names of the root entry', () => {
  expect(Object.keys(lite).sort()).toEqual(Object.keys(root).sort());
});

describe('in development', () => {
  it('it reports wrong props and misuse as the root entry does', () => {
    const { error } = watchLog();
    const Box = lite.withOptions(() => null, sized(lite));
    render(<Box size="xl" />);
    expect(error.mock.calls).toEqual([[expect.any(root.InvalidOptionsError)]]);
    expect(() => sized(lite).setInfo('sise', '')).toThrow(root.UndefinedOptionsError);
  });
});

describe.each(['development', 'production'])('in %s, a lite resolver', (mode) => {
  const entry = () => (mode === 'production' ? production.lite : lite);

  it.each([
    ['resolve', (resolver) => resolver.resolve({})],
    ['validate', (resolver) => resolver.validate({})],
    ['~standard', (resolver) => resolver['~standard']],
    ['a use as a schema', (resolver) => sized(root).setAllowedValues('size', resolver).resolve({})],
  ])('throws at %s, and names the root entry', (_, use) => {
    const configured = entry().withOptions(
      () => null,
      (resolver) => resolver,
    ).resolver;
    for (const resolver of [sized(entry()), sized(entry()).extend(), configured]) {
      expect(() => use(resolver)).toThrow("Import from 'react-options-resolver'.");
    }
  });

  it("is checked by the root entry's functions", () => {
    const outer = new root.OptionsResolver().setOptions('box', sized(entry()));
    expect(outer.validate({ box: { size: 'xl' } }).issues.map(brief)).toEqual(['invalid_value box.size']);
    expect(root.describeOptions(sized(entry()))).toEqual(root.describeOptions(sized(root)));
  });
});

describe('in production', () => {
  function issuesUnder(Provider, Inner = ({ children }) => children) {
    const { View, renders } = spyView();
    const Box = production.lite.withOptions(View, sized(production.lite));
    const onIssue = vi.fn();
    render(
      <Provider check onIssue={onIssue} defaults={{ Box: { size: 'xl' } }}>
        <Inner>
          <Box />
        </Inner>
      </Provider>,
    );
    expect(renders).toEqual([{ size: 'xl' }]);
    return onIssue.mock.calls.map(([issue]) => brief(issue));
  }

  it('its own `check` finds nothing, and the provider says so once', () => {
    const { warn } = watchLog();
    expect(issuesUnder(production.lite.OptionsProvider)).toEqual([]);
    expect(issuesUnder(production.lite.OptionsProvider)).toEqual([]);
    expect(warn.mock.calls).toEqual([[expect.stringContaining('To check in production')]]);
    expect(production.lite.resolveProps(sized(production.lite), { a: 1 }, { check: true, onIssue: 'throw' }).a).toBe(1);
  });

  it("the root entry's provider brings its checks, through a lite provider too", () => {
    expect(issuesUnder(production.root.OptionsProvider)).toEqual(['invalid_value size']);
    expect(issuesUnder(production.root.OptionsProvider, production.lite.OptionsProvider)).toEqual([
      'invalid_value size',
    ]);
  });

  const endless = (group) => group.setOptions('left', endless).setOptions('right', endless);

  it('a broken declaration, which development names, still comes to an end', () => {
    const { computed, resolveProps } = production.lite;
    const cycle = (resolver) =>
      resolver.setDefault(
        'a',
        computed(({ a }) => a),
      );
    expect(() => resolveProps(cycle, {})).toThrow(RangeError);
    expect(Object.keys(resolveProps(endless, {}))).toEqual(['left', 'right']);
  });

  it('`resolve` names it in short', () => {
    expect(`${thrownBy(() => endless(new production.root.OptionsResolver()).resolve())}`).toBe(
      'OptionDefinitionError: react-options-resolver: endlessGroup "left". See a development build.',
    );
  });

  it('the limit on depth holds, and a required group that is absent stays absent', () => {
    const { resolveProps } = production.lite;
    const link = (group) => group.setDefault('seen', true).setOptions('next', link).setDefault('next', null);
    let node = resolveProps(link, nest('next', 100_000));
    let depth = -1;
    for (; node.seen; node = node.next) depth++;
    expect(depth).toBe(100);
    const required = (resolver) => resolver.setOptions('pad', (pad) => pad.setDefault('x', 0)).setRequired('pad');
    expect(resolveProps(required, {})).toEqual({});
  });

  it("random resolvers give the root entry's props, and under its checker its issues", () => {
    const layer = fc.option(input(), { nil: undefined });
    fc.assert(
      fc.property(declaration, input(), layer, layer, (declared, props, defaults, context) => {
        const outcome = (library, { resolveProps }) => {
          const issues = [];
          const settings = { defaults, context, check: true, onIssue: (issue) => issues.push(issue) };
          return { props: resolveProps(build(declared, { library }), props, settings), issues };
        };
        const expected = outcome(root, root);
        expect(outcome(production.lite, production.lite)).toStrictEqual({ props: expected.props, issues: [] });
        expect(outcome(production.lite, production.root)).toStrictEqual(expected);
      }),
      seeded(400),
    );
  });
});
