import fc from 'fast-check';
import { resolveProps } from 'react-options-resolver';
import { describe, expect, it } from 'vitest';
import { copy } from '../core/support/data.js';
import { input } from '../core/support/randomInput.js';
import { build, declaration } from '../core/support/randomResolver.js';
import { seeded } from '../core/support/seeded.js';
import { mount } from './support/rendering.js';

const quietly = (resolver, props, settings) => resolveProps(resolver, props, { onIssue() {}, ...settings });
const create = (declared, settings) => build(declared, { alsoReadable: ['children', 'data-id'], ...settings });
const holds = (runs, ...args) => fc.assert(fc.property(declaration, input(), ...args), seeded(runs));

describe('for random resolvers', () => {
  it('checks on and off give the same props', () => {
    holds(300, fc.option(input(), { nil: undefined }), (declared, props, defaults) => {
      const [on, off] = [true, false].map((check) => quietly(create(declared), props, { defaults, check }));
      expect(off).toStrictEqual(on);
    });
  });

  it('props that resolve accepts come out as it gives them', () => {
    let accepted = 0;
    holds(300, fc.boolean(), (declared, { children, 'data-id': _id, ...props }, check) => {
      const resolver = build(declared, { lenient: true });
      const { ok, value } = resolver.validate(props);
      if (!ok) return;
      accepted++;
      expect(quietly(resolver, props, { check })).toStrictEqual(value);
    });
    expect(accepted).toBeGreaterThan(100);
  });

  it('the order of declaration does not matter', () => {
    holds(150, input(), fc.boolean(), (declared, props, defaults, check) => {
      const reversed = create(declared, { reorder: (names) => names.toReversed() });
      expect(quietly(reversed, props, { defaults, check })).toStrictEqual(
        quietly(create(declared), props, { defaults, check }),
      );
    });
  });

  it('the hook agrees with resolveProps, from defaults or from a provider, and changes no layer', () => {
    holds(100, input(), fc.boolean(), (declared, props, defaults, check) => {
      const before = copy({ props, defaults });
      const expected = quietly(create(declared), props, { defaults, check });
      for (const layer of [{ defaults }, { providers: [{ Box: defaults }] }]) {
        expect(mount(create(declared), props, { check, ...layer }).result).toStrictEqual(expected);
      }
      expect(copy({ props, defaults })).toStrictEqual(before);
    });
  });
});
