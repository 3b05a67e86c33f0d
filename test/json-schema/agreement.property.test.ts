import fc from 'fast-check';
import { toJSONSchema } from 'react-options-resolver/json-schema';
import { describe, expect, it } from 'vitest';
import { seeded } from '../core/support/seeded.js';
import { compile, targets } from './support/ajv.js';
import { build, declaration, inputFor, jsonValues, randomFrom, takes } from './support/randomDeclaration.js';

/** Gives random inputs to random resolvers and to their schemas, and counts what `validate` took and refused. */
function compare(target, hasCallbacks, check) {
  const counts = { taken: 0, refused: 0 };
  const property = fc.property(declaration(hasCallbacks), fc.nat(), (levels, seed) => {
    const resolver = build(levels);
    const schemaTakes = compile(toJSONSchema(resolver, { target }), target);
    const random = randomFrom(seed);
    for (let round = 0; round < 40; round++) {
      const input = inputFor(levels, random, jsonValues);
      const isTaken = takes(resolver, input);
      counts[isTaken ? 'taken' : 'refused']++;
      if (!check(isTaken, schemaTakes(input))) throw new Error(`validate says ${isTaken}: ${JSON.stringify(input)}`);
    }
  });
  fc.assert(property, seeded(120));
  return counts;
}

describe.each(targets)('a %s schema, in Ajv', (target) => {
  it('takes just what validate takes, where there are no callbacks', () => {
    const { taken, refused } = compare(target, false, (byResolver, bySchema) => byResolver === bySchema);
    expect(Math.min(taken, refused)).toBeGreaterThan(500);
  });

  it('takes all that validate takes, where there are', () => {
    const { taken } = compare(target, true, (byResolver, bySchema) => !byResolver || bySchema);
    expect(taken).toBeGreaterThan(500);
  });
});
