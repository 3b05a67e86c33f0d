import fc from 'fast-check';
import { expect, it } from 'vitest';
import { copy } from './support/data.js';
import { editInPlace, input, leaf } from './support/randomInput.js';
import { build, declaration } from './support/randomResolver.js';
import { seeded } from './support/seeded.js';

// An option that holds a list reaches callbacks as the caller's own object, where a group would be copied.
const withList = fc
  .tuple(input(), fc.array(leaf, { maxLength: 2 }))
  .map(([given, list]) => ({ ...given, a: list, b: list }));

it('for random resolvers, input that is edited between calls counts as it is now', () => {
  fc.assert(
    fc.property(declaration, fc.array(withList, { minLength: 2, maxLength: 4 }), (declared, versions) => {
      const used = build(declared, { lenient: true });
      const given = {};
      for (const version of versions) {
        editInPlace(given, version);
        expect(used.validate(given)).toStrictEqual(build(declared, { lenient: true }).validate(copy(version)));
      }
    }),
    seeded(300),
  );
});
