import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { copy } from './support/data.js';
import { input } from './support/randomInput.js';
import { build, declaration } from './support/randomResolver.js';
import { issuesOf, thrownBy } from './support/resolving.js';
import { seeded } from './support/seeded.js';

const outcome = (resolver, given) => ({ value: resolver.validate(given).value, issues: issuesOf(resolver, given) });
const holds = (...args) => fc.assert(fc.property(declaration, fc.boolean(), ...args), seeded(300));

describe('for random resolvers', () => {
  it('input and declared defaults are unchanged', () => {
    holds(input(), (declared, lenient, given) => {
      const before = copy({ declared, given });
      build(declared, { lenient }).validate(given);
      expect(copy({ declared, given })).toStrictEqual(before);
    });
  });

  it('the order of declaration does not matter', () => {
    holds(input(), fc.nat(8), (declared, lenient, given, cut) => {
      const reorder = (names) => [...names.slice(cut), ...names.slice(0, cut)].reverse();
      expect(outcome(build(declared, { lenient, reorder }), given)).toStrictEqual(
        outcome(build(declared, { lenient }), given),
      );
    });
  });

  it('earlier resolutions do not matter', () => {
    holds(fc.array(input(), { minLength: 2, maxLength: 4 }), (declared, lenient, inputs) => {
      const used = build(declared, { lenient });
      for (const given of inputs)
        expect(outcome(used, given)).toStrictEqual(outcome(build(declared, { lenient }), given));
    });
  });

  it('resolve agrees with validate, and no option is undefined', () => {
    holds(input(), (declared, lenient, given) => {
      const resolver = build(declared, { lenient });
      const { ok, value, issues } = resolver.validate(given);
      const resolve = () => resolver.resolve(given, { onDeprecation() {} });
      if (ok) {
        expect(resolve()).toStrictEqual(value);
        expect(Object.values(value)).not.toContain(undefined);
      } else {
        expect(thrownBy(resolve).issues).toEqual(issues.filter(({ severity }) => severity === 'error'));
      }
    });
  });

  it('no input makes validate throw', () => {
    const anything = fc.anything({
      key: fc.constantFrom('a', 'old', 'group', 'list', 'record', '__proto__'),
      withBigInt: true,
      withDate: true,
      withMap: true,
      withSet: true,
      withSparseArray: true,
      withTypedArray: true,
    });
    holds(anything, (declared, lenient, given) => {
      const { ok, issues } = build(declared, { lenient }).validate(given);
      expect(ok).toBe(issues.every(({ severity }) => severity === 'warning'));
    });
  });
});
