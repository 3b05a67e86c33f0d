import { runInContext } from 'node:vm';
import { JSDOM, VirtualConsole } from 'jsdom';
import { esbuild, vite, type BundleOptions } from '../support/bundle.js';
import { createProject, type Project } from '../support/project.js';

let project: Project;
beforeAll(async () => void (project = await createProject({ packages: ['react', 'react-dom'] })));
afterAll(() => project?.remove());

/** Runs a script in a window, which has no `process`. */
function runInWindow(code: string) {
  const logged: string[] = [];
  const virtualConsole = new VirtualConsole();
  for (const level of ['error', 'warn', 'jsdomError']) virtualConsole.on(level, (first) => logged.push(String(first)));
  const dom = new JSDOM('', { runScripts: 'outside-only', virtualConsole });
  onTestFinished(() => dom.window.close());
  expect('process' in dom.window).toBe(false);
  runInContext(code, dom.getInternalVMContext());
  return { result: JSON.parse(JSON.stringify(dom.window.result)), logged };
}

const declares = (code: string, name: string) => new RegExp(`\\b(class|const|function|let|var) ${name}\\b`).test(code);

describe.each(Object.entries({ esbuild, vite }))('bundled by %s', (bundlerName, bundler) => {
  async function bundle(source: string, options?: BundleOptions) {
    await project.write({ 'app.jsx': source });
    return bundler(project, 'app.jsx', options);
  }

  it.each([
    ['development', [expect.stringMatching(/^InvalidOptionsError: .*huge/s)]],
    ['production', []],
  ] as const)('a wrong prop passes in %s, and only development logs it', async (mode, logged) => {
    const app = `
      import { flushSync } from 'react-dom';
      import { createRoot } from 'react-dom/client';
      import { OptionsResolver, withOptions } from 'react-options-resolver';

      const resolver = new OptionsResolver('Box').setDefined('size').setAllowedValues('size', ['sm', 'md']);
      const Box = withOptions((props) => void (window.result = props), resolver);
      flushSync(() => createRoot(document.createElement('div')).render(<Box size="huge" />));
    `;
    expect(runInWindow(await bundle(app, { mode }))).toEqual({ result: { size: 'huge' }, logged });
  });

  it('errors keep their names when minified', async () => {
    const app = `
      import * as core from 'react-options-resolver/core';
      window.result = Object.entries(core)
        .filter(([, value]) => value.prototype instanceof Error)
        .map(([exported, Class]) => ({ exported, className: Class.name, name: new Class().name }));
    `;
    const { result } = runInWindow(await bundle(app, { minify: true }));
    expect(result).toHaveLength(8);
    for (const { exported, className, name } of result) {
      expect(className).not.toBe(exported);
      expect(name).toBe(exported);
    }
  });

  it('an app holds only what it imports', async () => {
    const optional = ['describeOptions', 'OptionsResolverIntrospector', 'OptionsProvider', 'withOptions'];
    const addOns = ['defineFields', 'argTypesEnhancers'];
    const declared = async (imports: Record<string, string[]>) => {
      const lines = Object.entries(imports).map(
        ([entry, names]) => `import { ${names} } from 'react-options-resolver${entry}'; console.log(${names});`,
      );
      const code = await bundle(lines.join('\n'));
      return [...optional, ...addOns].filter((name) => declares(code, name));
    };

    expect(await declared({ '': ['OptionsResolver', 'computed', 'useResolvedProps'] })).toEqual([]);
    expect(await declared({ '': optional })).toEqual(optional);
    expect(await declared({ '/fields/core': ['defineFields'] })).toContain('defineFields');
  });

  it('an app that uses nothing of the library holds nothing of it', async () => {
    const usesNothing = `
      import * as main from 'react-options-resolver';
      import * as fields from 'react-options-resolver/fields';
      console.log('app');
    `;
    expect(await bundle(usesNothing, { minify: true })).toBe(await bundle(`console.log('app');`, { minify: true }));
  });

  it('an unused component that is made from a configure function is dropped whole', async () => {
    // esbuild heeds a function's `@__NO_SIDE_EFFECTS__` only within its own file.
    const annotation = bundlerName === 'esbuild' ? '/* @__PURE__ */' : '';
    const component = (name: string) => `
      const ${name}View = () => '${name} view';
      export const ${name} = ${annotation} withOptions(${name}View, (options) => options.setDefault('x', '${name} default'));
    `;
    await project.write({
      'kit.js': `import { withOptions } from 'react-options-resolver'; ${component('Used')} ${component('Spare')}`,
    });
    const code = await bundle(`import { Used } from './kit.js'; console.log(Used);`, { minify: true });
    expect(code.match(/(Used|Spare) (view|default)/g)?.sort()).toEqual(['Used default', 'Used view']);
  });
});
