import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { createProject, type Project } from '../support/project.js';

// Without the flag, `require` gets the ES build too.
const formats = [
  { format: 'ES', flags: [], load: 'await import' },
  { format: 'CommonJS', flags: ['--no-experimental-require-module'], load: 'require' },
];

/** Runs statements in a project, and gives back the value that they return. Nothing may be logged. */
async function evaluate(project: Project, statements: string, flags: string[] = []) {
  await project.write({
    'script.cjs': `(async () => { ${statements} })().then((value) => console.log(JSON.stringify(value)));`,
  });
  const { stdout, stderr } = await project.run('node', [...flags, 'script.cjs']);
  expect(stderr).toBe('');
  return JSON.parse(stdout);
}

describe('with no React installed', () => {
  let project: Project;
  beforeAll(async () => {
    project = await createProject({ installFlags: ['--legacy-peer-deps'] });
    expect(existsSync(join(project.dir, 'node_modules', 'react'))).toBe(false);
  });
  afterAll(() => project?.remove());

  it.each(formats)('the $format core loads and resolves', async ({ flags, load }) => {
    const script = `
      const { OptionsResolver } = ${load}('react-options-resolver/core');
      return new OptionsResolver().setDefault('title', 'Hi').setAllowedTypes('title', 'node').resolve();
    `;
    expect(await evaluate(project, script, flags)).toEqual({ title: 'Hi' });
  });
});

describe('with React', () => {
  let project: Project;
  beforeAll(async () => void (project = await createProject({ packages: ['react', 'react-dom'] })));
  afterAll(() => project?.remove());

  it.each(formats)("the $format root entry works with React's server build", async ({ flags, load }) => {
    const script = `
      const { OptionsResolver, resolveProps } = ${load}('react-options-resolver');
      const resolver = new OptionsResolver('Box').setDefaults({ size: 'md', tone: 'calm' }).setAllowedValues('size', 'md');
      const codes = [];
      const props = resolveProps(resolver, { size: 'huge' }, { onIssue: (issue) => codes.push(issue.code) });
      return { hasContext: 'createContext' in require('react'), props, codes };
    `;
    expect(await evaluate(project, script, [...flags, '--conditions=react-server'])).toEqual({
      hasContext: false,
      props: { size: 'huge', tone: 'calm' },
      codes: ['invalid_value'],
    });
  });

  it.each(formats)('the $format entries share one core', async ({ flags, load }) => {
    const script = `
      const core = ${load}('react-options-resolver/core');
      const main = ${load}('react-options-resolver');
      return Object.keys(core).filter((name) => core[name] === main[name]);
    `;
    const shared = await evaluate(project, script, flags);
    const names = await evaluate(project, `return Object.keys(await import('react-options-resolver/core'));`);
    expect(shared.sort()).toEqual(names);
    expect(shared).toContain('OptionsResolver');
  });

  it('`import` and `require` get one copy, where Node.js can require ES modules', async () => {
    const script = `return require('react-options-resolver').computed === (await import('react-options-resolver')).computed;`;
    expect(await evaluate(project, script)).toBe(true);
  });

  describe.each([
    ['ES', 'CommonJS'],
    ['CommonJS', 'ES'],
  ])('what the %s build makes and the %s build uses', (maker, user) => {
    const withBoth = (statements: string) =>
      evaluate(
        project,
        `
        const builds = { ES: await import('react-options-resolver'), CommonJS: require('react-options-resolver') };
        const maker = builds.${maker}, user = builds.${user};
        require('node:assert').notEqual(maker.OptionsResolver, user.OptionsResolver);
        const h = require('react').createElement, { renderToStaticMarkup } = require('react-dom/server');
        const box = new maker.OptionsResolver('Box').setDefault('size', 'md').setAllowedValues('size', ['md', 'lg']);
        ${statements}
        `,
        ['--no-experimental-require-module'],
      );

    it('a resolver works in the hook, withOptions and resolveProps, which lock it', async () => {
      const script = `
        const Hooked = (props) => user.useResolvedProps(box, props).size;
        const Wrapped = user.withOptions(({ size }) => size, box);
        const sizes = [renderToStaticMarkup(h(Hooked)), renderToStaticMarkup(h(Wrapped)), user.resolveProps(box, {}).size];
        try { box.setDefault('size', 'lg'); } catch (error) { return [...sizes, error.name]; }
      `;
      expect(await withBoth(script)).toEqual(['md', 'md', 'md', 'AccessError']);
    });

    it('a resolver works as a group, and as the result of a configure function', async () => {
      const script = `
        return [new user.OptionsResolver().setOptions('box', box).resolve(), user.resolveProps(() => box.extend(), {})];
      `;
      expect(await withBoth(script)).toEqual([{ box: { size: 'md' } }, { size: 'md' }]);
    });

    it('a resolver can be described and introspected', async () => {
      const script = `return [user.describeOptions(box), new user.OptionsResolverIntrospector(box).getDefault('size')];`;
      expect(await withBoth(script)).toMatchObject([[{ name: 'size', values: ['md', 'lg'] }], 'md']);
    });

    it('`computed` and `peek` work', async () => {
      const script = `
        const raised = [];
        const value = new user.OptionsResolver()
          .setDefault('dense', true)
          .setDeprecated('dense', 'acme-ui', '2.0')
          .setDefault('gap', maker.computed((options) => (maker.peek(options, 'dense') ? 4 : 8)))
          .resolve({}, { onDeprecation: (issue) => raised.push(issue) });
        return { value, raised };
      `;
      expect(await withBoth(script)).toEqual({ value: { dense: true, gap: 4 }, raised: [] });
    });

    it("a provider's defaults and onIssue reach a component, through a provider of the other build too", async () => {
      const script = `
        const codes = [];
        const Box = user.withOptions(({ size }) => size, box);
        const settings = { defaults: { Box: { size: 'lg' } }, onIssue: (issue) => codes.push(issue.code) };
        const inner = h(user.OptionsProvider, null, h(Box, { other: 1 }));
        return [renderToStaticMarkup(h(maker.OptionsProvider, settings, h(Box), ' ', inner)), codes];
      `;
      expect(await withBoth(script)).toEqual(['lg lg', ['undeclared']]);
    });
  });
});
