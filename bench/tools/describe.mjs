// Times `options-resolver describe` on generated design systems, beside esbuild's bundling of the same modules.
// Run it after `npm run build`: node bench/tools/describe.mjs
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus, loadavg, tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildSync } from 'esbuild';

const SIZES = [200, 2000];
const ROUNDS = 3;
const MAX_SECONDS = 5;

const root = join(import.meta.dirname, '../..');
const command = join(root, 'packages/tools/dist/cli/main.js');

const base = `
import { OptionsResolver } from 'react-options-resolver';
export const base = new OptionsResolver('Base').setDefault('size', 'md').setAllowedValues('size', ['sm', 'md', 'lg']);`;

/** A component with a style sheet, twelve options, an alias and a group. */
const componentOf = (name) => `
import { computed, useResolvedProps, type InputOf } from 'react-options-resolver';
import { base } from './base';
import styles from './${name}.module.css';

const options = base.extend('${name}')
  .define('label').required().allowedTypes('string').info('What the ${name} says.')
  .define('variant').default('solid').allowedValues('solid', 'outline', 'ghost').info('How much it stands out.')
  .define('tone').default('accent').allowedValues('accent', 'neutral', 'danger')
  .define('icon').allowedTypes('element')
  .define('iconSize').allowedTypes('int').default(computed(({ size }) => (size === 'lg' ? 20 : 16)))
  .define('disabled').default(false).allowedTypes('bool')
  .define('href').allowedTypes('string')
  .define('className').allowedTypes('string')
  .define('onClick').allowedTypes('function')
  .define('children').allowedTypes('node')
  .end()
  .setOptions('items', (item) => item.setPrototype('list').setRequired('id').setDefault('width', 100))
  .setAlias('text', 'label').setDeprecated('text', 'acme-ui', '2.0');

export function ${name}(props: InputOf<typeof options>) {
  const { label, children } = useResolvedProps(options, props);
  return <section className={styles.root} aria-label={label}>{children}</section>;
}`;

function medianSeconds(work) {
  const times = Array.from({ length: ROUNDS }, () => {
    const start = performance.now();
    work();
    return (performance.now() - start) / 1000;
  });
  return times.sort((a, b) => a - b)[ROUNDS >> 1];
}

function measure(size, cwd) {
  const names = Array.from({ length: size }, (_, index) => `Component${index}`);
  mkdirSync(join(cwd, 'src'));
  writeFileSync(join(cwd, 'src/base.ts'), base);
  writeFileSync(join(cwd, 'index.ts'), names.map((name) => `export * from './src/${name}';`).join('\n'));
  for (const name of names) {
    writeFileSync(join(cwd, `src/${name}.tsx`), componentOf(name));
    writeFileSync(join(cwd, `src/${name}.module.css`), '.root { display: flex }');
  }

  const describe = medianSeconds(() => {
    const args = [command, 'describe', 'src', '--format', 'json'];
    const { components } = JSON.parse(execFileSync(process.execPath, args, { cwd, maxBuffer: 2 ** 30 }));
    if (!names.every((name) => name in components)) throw new Error('The manifest lacks a component.');
  });
  const settings = { bundle: true, write: false, outdir: cwd, nodePaths: [join(root, 'node_modules')] };
  const bundle = medianSeconds(() => buildSync({ ...settings, entryPoints: [join(cwd, 'index.ts')] }));
  return { size, describe, bundle };
}

const [small, large] = SIZES.map((size) => {
  const folder = mkdtempSync(join(tmpdir(), 'options-resolver-'));
  try {
    return measure(size, folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
});

const [timeGrowth, sizeGrowth] = [large.describe / small.describe, large.size / small.size];
console.log(
  `${cpus()[0].model}, ${availableParallelism()} cores, load ${loadavg()[0].toFixed(1)}, Node ${process.versions.node}\n`,
);
console.log('| components | describe, s | esbuild, s | ratio |\n| --- | --- | --- | --- |');
for (const { size, describe, bundle } of [small, large]) {
  console.log(`| ${size} | ${describe.toFixed(2)} | ${bundle.toFixed(2)} | ${(describe / bundle).toFixed(1)} |`);
}
console.log(`\n${sizeGrowth} times the components take ${timeGrowth.toFixed(1)} times as long.`);
if (small.describe >= MAX_SECONDS || timeGrowth > sizeGrowth) {
  console.error(`Missed: under ${MAX_SECONDS} s for ${small.size} components, and at most linear growth.`);
  process.exitCode = 1;
}
