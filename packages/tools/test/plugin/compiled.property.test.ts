// A compiled chain gives the props that the written one does, over several renders.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { compileFunction } from 'node:vm';
import { buildSync, transformSync } from 'esbuild';
import fc from 'fast-check';
import { JSDOM } from 'jsdom';
import forRollup from 'react-options-resolver-tools/rollup';
import { afterAll, expect, it, vi } from 'vitest';
import { root } from './support.js';

const { window } = new JSDOM();
for (const name of ['window', 'document', 'navigator']) vi.stubGlobal(name, window[name]);
afterAll(() => void vi.unstubAllGlobals());

const define = { 'process.env.NODE_ENV': '"production"' };

function evaluate(code, require) {
  const module = { exports: {} };
  compileFunction(code, ['module', 'require'])(module, require);
  return module.exports;
}

const packages = ['react', 'react-dom', 'react-dom/client', '', '/lite', '/compiled/1'].map((name) =>
  /^react/.test(name) ? name : `react-options-resolver${name}`,
);
const contents = `module.exports = { ${packages.map((name) => `'${name}': require('${name}')`)} }`;
const [{ text }] = buildSync({
  stdin: { contents, resolveDir: root },
  bundle: true,
  write: false,
  format: 'cjs',
  define,
}).outputFiles;
const modules = evaluate(text, createRequire(import.meta.url));

class Dto {
  a = 'of the instance';
}

const name = fc.constantFrom('a', 'b', 'c', 'className', '1');
const literal = fc.constantFrom(`'x'`, '0', 'null', 'undefined', 'false', '{ a: 1 }', '[{}]');
const value = fc.oneof(
  literal,
  fc.constantFrom('computed((o) => `${o.first}!`)', 'computed((_, previous) => [previous()])', 'note(7)'),
);
const normalizer = fc.constantFrom('(o, v) => [v, o.first]', '(_, v) => typeof v', '() => undefined');
const types = fc.constantFrom(`'string'`, `['object', 'null']`, 'Dto', `[Dto, 'int']`, '[]', `note('bool')`);
const maybe = (...texts) => fc.constantFrom('', ...texts);

/** A call on an option, which is declared first unless it is there. */
const on = (method, argument) =>
  fc.tuple(name, argument).map(
    ([key, text]) =>
      (known) =>
        `${known.has(key) ? '' : `.setDefined('${key}')`}.${method}('${key}', ${text})${(known.add(key), '')}`,
  );
const declaring = (write, ...more) =>
  fc.tuple(name, ...more).map(
    ([key, ...rest]) =>
      (known) => (known.add(key), write(key, ...rest)),
  );

const optionStep = (depth) =>
  fc.oneof(
    fc.constantFrom(
      '.required()',
      `.info('Text.')`,
      `.deprecated('ui', '2')`,
      '.allowedValues(1, ...[2])',
      '.ignoreUndefined()',
    ),
    fc.constantFrom(`.allowedTypes('string', 'int')`, `.allowedTypes('null', Dto)`),
    value.map((text) => `.default(${text})`),
    normalizer.map((text) => `.normalize(${text})`),
    ...(depth ? [group(depth - 1).map((text) => `.options(${text})`)] : []),
  );

const step = (depth) =>
  fc.oneof(
    { weight: 3, arbitrary: declaring((key, text) => `.setDefault('${key}', ${text})`, value) },
    declaring((key, first, second) => `.setDefaults({ ${key}: ${first}, z: ${second} })`, value, literal),
    declaring((key) => `.setRequired('${key}')`),
    declaring((key) => `.setDefined(['${key}', 'y'])`),
    declaring((key) => `.setDefault(names['${key}'], 3)`),
    declaring(
      (key, map) => `.setDefined('${key}').setAlias('old', '${key}'${map}).setDeprecated('old', 'ui', '2')`,
      maybe(', String'),
    ),
    on('setNormalizer', normalizer),
    on(
      'addNormalizer',
      fc.tuple(normalizer, maybe(', true')).map((parts) => parts.join('')),
    ),
    on('setMerger', fc.constant('(lower, higher) => [lower, higher]')),
    on('setAllowedTypes', types),
    on('addAllowedTypes', types),
    on('setAllowedValues', fc.constantFrom('[1]', 'note([2])')),
    on('setInfo', fc.constant(`'Text.'`)),
    name.map((key) => (known) => (known.delete(key), `.remove('${key}')`)),
    fc
      .constantFrom(
        '.allowRestProps()',
        `.allowExtraOptions((key) => key < 'c')`,
        '.setIgnoreUndefined()',
        '.addRule(note(() => {}))',
        `.extend('Child')`,
      )
      .map((text) => () => text),
    fc.constant((known) => (known.clear(), `.clear().setDefault('first', 2)`)),
    {
      weight: 2,
      arbitrary: fc.tuple(name, fc.array(optionStep(depth), { maxLength: 3 })).map(
        ([key, calls]) =>
          (known) =>
            known.has(key) ? '' : (known.add(key), `.define('${key}')${calls.join('')}.end()`),
      ),
    },
    ...(depth
      ? [{ weight: 3, arbitrary: declaring((key, text) => `.setOptions('${key}', ${text})`, group(depth - 1)) }]
      : []),
  );

const steps = (depth) => fc.array(step(depth), { maxLength: 7 });
const write = (list, known = new Set()) => list.map((each) => each(known)).join('');

function group(depth) {
  const calls = steps(depth).map((list) => `.setDefault('first', 0)${write(list)}`);
  return fc.oneof(
    fc.tuple(maybe(`.setPrototype('list')`), calls).map((parts) => `(group, parent) => group${parts.join('')}`),
    calls.map(
      (text) => `function (group, parent) { if (parent.first) group.setDefault('y', 1); return group${text}; }`,
    ),
    calls.map((text) => `new OptionsResolver()${text}`),
    fc.constantFrom('shared', '() => shared'),
  );
}

const source = fc
  .record({ entry: maybe('/lite'), exported: maybe('export'), base: steps(1), own: steps(2), place: fc.nat(3) })
  .map(({ entry, exported, base, own, place }) => {
    const known = new Set();
    const [first, second] = [write(base, known), write(own, known)];
    const resolver = [
      'options',
      `base.extend('Box')${second}`,
      `(box) => box.setDefault('first', 1)${first}`,
      `new OptionsResolver('Box').allowRestProps().setDefault('first', 1)${first}`,
    ][place];
    return `
      import { computed, OptionsResolver, restOf, useResolvedProps } from 'react-options-resolver${entry}';
      import { Dto, names, note } from 'given';
      export { OptionsProvider } from 'react-options-resolver${entry}';
      const shared = new OptionsResolver('Shared').setDefault('a', 'shared');
      ${exported} const base = new OptionsResolver('Base').setDefault('first', 1)${first};
      ${exported} const options = base.extend('Box')${second};
      export function useBox(props) {
        const resolved = useResolvedProps(${resolver}, props);
        return [resolved, restOf(options, resolved)];
      }`;
  });

const given = fc.constantFrom('p', 5, null, undefined, { a: 'q' }, [{ b: 1 }], new Dto());
const props = fc.dictionary(fc.constantFrom('a', 'b', 'c', 'className', '1', 'first', 'old', 'other'), given, {
  noNullPrototype: true,
});
const renders = fc.array(fc.record({ props, theme: props }), { minLength: 2, maxLength: 4 });

/** What each render gives, with the order of its keys, and whether it is the object of the render before. */
function play(code, plays) {
  const notes = [];
  const names = { a: 'a', b: 'b', c: 'c', className: 'className', 1: '1' };
  const helpers = { Dto, names, note: (noted) => (notes.push(typeof noted), noted) };
  const script = transformSync(code, { format: 'cjs', define }).code;
  const { useBox, OptionsProvider } = evaluate(script, (id) => modules[id] ?? helpers);
  const { createElement: h } = modules.react;
  const results = [];
  const Box = (all) => void results.push(useBox(all));
  let failure;
  const container = modules['react-dom/client'].createRoot(window.document.createElement('div'), {
    onUncaughtError: (error) => (failure = error),
  });
  for (const { props, theme } of plays.flatMap((one) => [one, one])) {
    const element = h(OptionsProvider, { defaults: { Box: theme, Base: { b: 'themed' } } }, h(Box, props));
    modules['react-dom'].flushSync(() => container.render(element));
    if (failure) throw failure;
  }
  container.unmount();
  const seen = results.map(([resolved, rest], index) => [
    Object.entries(resolved),
    rest,
    resolved === results[index - 1]?.[0],
  ]);
  return { seen, notes };
}

it('gives the same props and the same effects, compiled or as written', { timeout: 120_000 }, () => {
  const { handler } = forRollup().transform;
  let compiled = 0;
  fc.assert(
    fc.property(source, renders, (code, plays) => {
      // A resolver of the root entry refuses a chain that is wrong, which a compiled one is never tested for.
      let expected;
      try {
        play(code.replaceAll('/lite', ''), plays);
        expected = play(code, plays);
      } catch {
        fc.pre(false);
      }
      const output = handler.call({ warn: expect.unreachable }, code, join(root, 'Box.js')).code;
      compiled += Number(output.includes('useResolvedProps$('));
      expect(play(output, plays)).toStrictEqual(expected);
    }),
    { seed: 19, numRuns: 200 },
  );
  expect(compiled).toBeGreaterThan(130);
});
