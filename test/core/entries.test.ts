import * as root from 'react-options-resolver';
import * as core from 'react-options-resolver/core';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { box, loadIn } from './support/resolving.js';

const inCore = [
  'AccessError',
  'InvalidOptionsError',
  'MissingOptionsError',
  'NoConfigurationError',
  'NoSuchOptionError',
  'OptionDefinitionError',
  'OptionsResolver',
  'OptionsResolverError',
  'OptionsResolverIntrospector',
  'UndefinedOptionsError',
  'chainHandlers',
  'computed',
  'describeOptions',
  'describeResolver',
  'mergeClassNames',
  'mergeSlotProps',
  'peek',
  'printPath',
];
const forReact = [
  'OptionsProvider',
  'clearResolverCache',
  'resetWarnings',
  'resolveProps',
  'restOf',
  'useResolvedProps',
  'withOptions',
];

describe('the entries', () => {
  it('export these names and no others', () => {
    expect(Object.keys(core).sort()).toEqual(inCore);
    expect(Object.keys(root).sort()).toEqual([...inCore, ...forReact].sort());
  });

  it('share one core', () => {
    for (const name of inCore) expect(root[name]).toBe(core[name]);
  });

  it('need React only in the root', async () => {
    vi.doMock('react', () => {
      throw new Error('React was loaded.');
    });
    onTestFinished(() => vi.doUnmock('react'));
    await expect(loadIn('test', () => import('react-options-resolver/core'))).resolves.toHaveProperty(
      'OptionsResolver',
    );
    await expect(loadIn('test', () => import('react-options-resolver'))).rejects.toThrow();
  });
});

describe('a second copy of the package', () => {
  it('shares computed defaults, peek, groups and introspection with the first', async () => {
    const other = await loadIn('test', () => import('react-options-resolver/core'));
    expect(other.OptionsResolver).not.toBe(core.OptionsResolver);
    const pad = new other.OptionsResolver().setDefault(
      'x',
      core.computed(() => 1),
    );
    const resolver = box()
      .setOptions('pad', pad)
      .setDefault('old', 2)
      .setDeprecated('old', 'acme-ui', '2.0')
      .setDefault(
        'a',
        other.computed((options) => other.peek(options, 'old')),
      );
    expect(resolver.validate({})).toEqual({ ok: true, value: { pad: { x: 1 }, old: 2, a: 2 }, issues: [] });
    expect(other.describeOptions(resolver)).toEqual(core.describeOptions(resolver));
    expect(new other.OptionsResolverIntrospector(resolver).getDefault('old')).toBe(2);
  });
});
