import { gzipSync } from 'node:zlib';
import { bundle } from './harness/bundle.mjs';
import { figure, printTable } from './harness/markdown.mjs';
import { compiled } from './workloads/system/compiled.mjs';
import { designSystem } from './workloads/system/generate.mjs';
import { buttons } from './workloads/system/stages.mjs';

const workload = (file, names = '*') => `export ${names} from './workloads/${file}.mjs?plain';`;

const system = designSystem(50, 'react-options-resolver');

const components = 'useResolvedProps, OptionsProvider, withOptions';

/** Entries by name. But for the fields and the 50 components, each holds a Button's declaration, and the least that it must import. */
const ourBundles = {
  core: workload('button/ours'),
  'with the hook': `${workload('button/declaration')} export { useResolvedProps } from 'react-options-resolver';`,
  'with the provider and withOptions': `${workload('button/declaration')} export { ${components} } from 'react-options-resolver';`,
  'lite: with the hook': {
    entry: `${workload('button/declaration')} export { useResolvedProps } from 'react-options-resolver';`,
    lite: true,
  },
  'lite: with the provider and withOptions': {
    entry: `${workload('button/declaration')} export { ${components} } from 'react-options-resolver';`,
    lite: true,
  },
  'whole root entry': `${workload('button/declaration')} export * from 'react-options-resolver';`,
  ...Object.fromEntries(Object.entries(buttons).map(([name, source]) => [`plugin: ${name}`, compiled(source)])),
  '50 components': system,
  '50 components: lite': designSystem(50, 'react-options-resolver/lite'),
  '50 components: with the plugin': compiled(system),
  'plugin: 1 component of 50': compiled(system, '{ Component0 }'),
  'plugin: that component alone': compiled(designSystem(1, 'react-options-resolver'), '{ Component0 }'),

  'TextField alone': `export { TextField } from 'react-options-resolver/fields';`,
  'all fields': `export * from 'react-options-resolver/fields';`,
};

/** What visitors pay may not creep up. */
export const SIZE_LIMITS = {
  'with the hook': 13_100,
  'lite: with the hook': 7050,
  'lite: with the provider and withOptions': 8200,
  'plugin: static defaults': 2300,
  'plugin: and the provider': 3200,
  'plugin: a computed default and a normalizer, no provider': 3600,
  'plugin: those, an alias, a merger and the provider': 4800,
  'plugin: groups too': 6150,
  '50 components: with the plugin': 8000,
};

const peerBundles = {
  'hand-written, no checks': workload('props/hand-written'),
  'hand-written, with checks': workload('button/hand-written'),
  'MUI resolveProps': workload('props/mui'),
  'MUI useDefaultProps': workload('render/mui', '{ Button }'),
  'MUI, 50 components': designSystem(50),
  valibot: workload('button/valibot'),
  'zod/mini': workload('button/zod-mini'),
  zod: workload('button/zod', '{ define }'),
  arktype: workload('button/arktype'),
};

async function gzippedSizes(entries, source) {
  const sizes = {};
  for (const [name, given] of Object.entries(entries)) {
    const { entry, ...options } = typeof given === 'string' ? { entry: given } : given;
    const code = await bundle(entry, {
      ...options,
      source,
      minify: true,
      external: ['react', 'react-dom'],
      legalComments: 'none',
    });
    sizes[name] = gzipSync(code, { level: 9 }).length;
  }
  return sizes;
}

/**
 * Prints the bytes of every bundle (minified, for production, without React, after gzip -9), and returns ours.
 * @param {boolean} [source] Bundles src in place of dist.
 * @returns {Promise<Record<string, number>>}
 */
export async function printSizes(source) {
  const ours = await gzippedSizes(ourBundles, source);
  const peers = await gzippedSizes(peerBundles);
  printTable(
    'Size',
    ['', 'gzipped bytes'],
    [
      ...Object.entries(ours).map(([name, size]) => [`ours: ${name}`, figure(size)]),
      ...Object.entries(peers).map(([name, size]) => [name, figure(size)]),
    ],
  );
  return ours;
}
