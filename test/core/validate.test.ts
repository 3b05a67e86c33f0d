import { computed, OptionDefinitionError } from 'react-options-resolver/core';
import { describe, expect, it } from 'vitest';
import { box, issuesOf, watchConsole } from './support/resolving.js';

const resolver = () =>
  box()
    .setDefault('size', 'md')
    .setAllowedValues('size', ['sm', 'md'])
    .setDefined('dense')
    .setDeprecated('dense', 'acme-ui', '2.0');

describe('validate', () => {
  it('gives the value of good input, with its warnings', () => {
    expect(resolver().validate({})).toStrictEqual({ ok: true, value: { size: 'md' }, issues: [] });
    expect(resolver().validate({ dense: true })).toMatchObject({
      ok: true,
      value: { size: 'md', dense: true },
      issues: [{ code: 'deprecated' }],
    });
  });

  it('gives errors and warnings, and no value, for bad input', () => {
    const input = { size: 'xl', dense: true };
    expect(resolver().validate(input)).toStrictEqual({ ok: false, issues: expect.any(Array) });
    expect(issuesOf(resolver(), input)).toEqual(['deprecated dense', 'invalid_value size']);
  });

  it('logs nothing', () => {
    const { error, warn } = watchConsole();
    resolver().validate({ dense: true });
    resolver().validate({ dense: true, nope: 1 });
    expect([...error.mock.calls, ...warn.mock.calls]).toEqual([]);
  });

  it('still throws for a faulty declaration', () => {
    expect(() =>
      box()
        .setDefault(
          'a',
          computed((options) => options.a),
        )
        .validate({}),
    ).toThrow(OptionDefinitionError);
  });
});
