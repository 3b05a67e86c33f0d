import { render } from '@testing-library/react';
import fc from 'fast-check';
import { Fragment, StrictMode } from 'react';
import { renderToString } from 'react-dom/server';
import { OptionsProvider, useResolvedProps } from 'react-options-resolver';
import { describe, expect, it } from 'vitest';
import { copy, deepFreeze } from '../core/support/data.js';
import { graft, input } from '../core/support/randomInput.js';
import { build, declaration } from '../core/support/randomResolver.js';
import { seeded } from '../core/support/seeded.js';

const { entries, fromEntries } = Object;

const layer = fc.constantFrom('defaults', 'inner', 'innerBase', 'outer', 'outerBase');
const target = fc.oneof({ arbitrary: fc.constant('props'), weight: 3 }, layer);
const turns = fc.array(fc.nat(20), { minLength: 1, maxLength: 5 });
const step = (kind, weight, fields = {}) => ({ arbitrary: fc.record({ kind: fc.constant(kind), ...fields }), weight });

const steps = fc.array(
  fc.oneof(
    step('edit', 8, { target, donor: input(), turns }),
    step('set', 8, {
      key: fc.constantFrom('a', 'b', 'c', 'old', 'extra', 'gone', 'className', 'children'),
      value: fc.constantFrom(0, 1, 'x', undefined),
    }),
    step('replace', 3, { target, donor: input() }),
    step('drop', 1, { target: layer, value: fc.constantFrom(undefined, null) }),
    step('reorder', 2, { target }),
    step('unset', 2, { turns }),
    step('rewrite', 2),
    step('undo', 2),
    step('toggle checks', 1),
  ),
  { minLength: 1, maxLength: 14, size: 'max' },
);

function advance(history, { kind, target, donor, turns, key, value }) {
  const state = history.at(-1);
  if (kind === 'edit') return { ...state, [target]: graft(state[target] ?? {}, donor, turns) };
  if (kind === 'set') return { ...state, props: { ...state.props, [key]: value } };
  if (kind === 'replace') return { ...state, [target]: donor };
  if (kind === 'drop') return { ...state, [target]: target === 'defaults' ? undefined : value };
  if (kind === 'reorder') return { ...state, [target]: state[target] && fromEntries(entries(state[target]).reverse()) };
  if (kind === 'unset') return { ...state, props: fromEntries(entries(state.props).toSpliced(turns[0] % 4, 1)) };
  if (kind === 'rewrite') return copy(state);
  if (kind === 'undo') return history.at(-2) ?? state;
  return { ...state, check: !state.check };
}

function Probe({ resolver, props, defaults, onResult }) {
  onResult(useResolvedProps(resolver, props, defaults && { defaults }));
  return null;
}

/** Renders `state` with `draw`, and returns the hook's result and the issues. */
function observe(draw, resolver, state) {
  const issues = new Set();
  let result;
  const onIssue = ({ code, path, source }) => issues.add(`${code} at ${path.join('.')} from ${source}`);
  draw(
    <OptionsProvider defaults={{ Box: state.outer, Base: state.outerBase }} check={state.check} onIssue={onIssue}>
      <OptionsProvider defaults={{ Box: state.inner, Base: state.innerBase }}>
        <Probe resolver={resolver} props={state.props} defaults={state.defaults} onResult={(got) => (result = got)} />
      </OptionsProvider>
    </OptionsProvider>,
  );
  return { result, issues: [...issues].sort() };
}

function play(declared, first, steps, strict) {
  const create = () => build(declared, { alsoReadable: ['children', 'data-id'] });
  const resolver = create();
  const view = render(null, { wrapper: strict ? StrictMode : Fragment });
  const history = [];
  const results = [];
  let lastIssues = [];
  try {
    for (const step of [null, ...steps]) {
      const state = deepFreeze(step ? advance(history, step) : first);
      history.push(state);

      // A new resolver in a new tree shares no memory with the mounted instance.
      const fresh = observe(renderToString, create(), state);
      const { result, issues } = observe(view.rerender, resolver, state);
      expect(result).toStrictEqual(fresh.result);
      results.push([result, copy(result)]);

      // Known issues need not be told again; a new one must be, and none may be made up.
      expect(fresh.issues).toEqual(expect.arrayContaining(issues));
      expect([...lastIssues, ...issues]).toEqual(expect.arrayContaining(fresh.issues));
      lastIssues = fresh.issues;

      const equal = { ...state, props: { ...state.props }, defaults: state.defaults && { ...state.defaults } };
      if (history.length % 2) expect(observe(view.rerender, resolver, equal).result).toBe(result);
    }
    for (const [result, asReturned] of results) expect(result).toStrictEqual(asReturned);
  } finally {
    view.unmount();
    view.container.remove();
  }
}

describe.each([true, false])('with check={%s}, over random resolvers and changes', (check) => {
  const holds = (start, runs) =>
    fc.assert(
      fc.property(declaration, start, steps, fc.boolean(), (declared, first, steps, strict) =>
        play(declared, { ...first, check }, steps, strict),
      ),
      seeded(runs),
    );

  it('the hook agrees with a fresh resolution, starting from props alone', { timeout: 300_000 }, () => {
    holds(fc.record({ props: input() }), 120);
  });

  it('the hook agrees with a fresh resolution, starting under layers', { timeout: 300_000 }, () => {
    const layers = { defaults: input(), inner: input(), outer: input(), outerBase: input() };
    holds(fc.record({ props: input(), ...layers }, { requiredKeys: ['props'], noNullPrototype: true }), 80);
  });
});
