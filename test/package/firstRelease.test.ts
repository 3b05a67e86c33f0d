// An app may hold two releases: its own, and a design system's. This installs the first one beside today's.
import { mkdtemp, rm, symlink } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { install, packFolder } from '../support/pack.js';
import { createProject, root, run, type Project } from '../support/project.js';

const FIRST_RELEASE = '6ee0105';

let project: Project;

beforeAll(async () => {
  project = await createProject({ packages: ['react', 'react-dom'] });
  const folder = await mkdtemp(join(tmpdir(), 'options-resolver-first-'));
  try {
    await run('git', ['archive', '--output', join(folder, 'source.tar'), FIRST_RELEASE], root);
    await run('tar', ['-xf', 'source.tar'], folder);
    await symlink(join(root, 'node_modules'), join(folder, 'node_modules'));
    await run(join(root, 'node_modules/.bin/tsup'), ['--silent', '--no-dts'], folder);
    await project.run('npm', [...install, `first@file:${await packFolder(folder, project.dir)}`]);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
});
afterAll(() => project?.remove());

async function evaluate(statements: string, env?) {
  const script = `
    import * as first from 'first';
    import * as today from 'react-options-resolver';
    import * as lite from 'react-options-resolver/lite';
    import { createElement as h } from 'react';
    import { renderToStaticMarkup as render } from 'react-dom/server';

    const issues = [];
    const onIssue = ({ code, path, source }) => issues.push([code, path.join('.'), source].join(' '));
    const attempt = (action) => { try { return action(); } catch (error) { return error.message; } };
    const box = ({ OptionsResolver, computed }) =>
      new OptionsResolver('Base')
        .setDefaults({ size: 'md', gap: computed(({ size }) => size.length), tone: 'calm' })
        .setAllowedValues('size', ['md', 'large'])
        .setAllowedTypes('gap', 'int')
        .setAlias('scale', 'size')
        .setOptions('pad', (pad, parent) => pad.setDefault('x', parent.gap).setAllowedTypes('x', 'int'))
        .addRule(({ tone }) => (tone === 'wrong' ? 'Not that.' : undefined))
        .extend('Box')
        .setDefault('tone', 'own');
    const View = ({ size, gap, tone, pad }) => [size, gap, tone, pad.x].join();
    console.log(JSON.stringify((() => { ${statements} })()));
  `;
  const { stdout, stderr } = await project.run('node', ['--input-type=module', '--eval', script], env);
  expect(stderr).toBe('');
  return JSON.parse(stdout);
}

describe.each([
  ['first', 'today'],
  ['first', 'lite'],
  ['today', 'first'],
  ['lite', 'first'],
])('a provider of %s, over a component of %s', (provider, component) => {
  it('gives its defaults by name and by ancestor, and gets the issues, through a provider of the other too', async () => {
    const script = `
      const Box = ${component}.withOptions(View, box(${component}));
      const defaults = { Base: { scale: 'large', tone: 'skipped' }, Box: { pad: { x: 'wide' } } };
      const inner = h(${component}.OptionsProvider, { defaults: { Box: { gap: 1 } } }, h(Box));
      return [render(h(${provider}.OptionsProvider, { defaults, onIssue }, h(Box), ' ', inner)), issues];
    `;
    expect(await evaluate(script)).toEqual([
      'large,5,own,wide large,1,own,wide',
      ['invalid_type pad.x provider', 'invalid_type pad.x provider'],
    ]);
  });
});

it.each([
  ['first', 'today'],
  ['today', 'first'],
])('`check` of %s turns on the checks of %s in production', async (provider, component) => {
  const script = `
    const Box = ${component}.withOptions(View, box(${component}));
    render(h(${provider}.OptionsProvider, { check: true, onIssue }, h(Box, { size: 'xl' })));
    return issues;
  `;
  expect(await evaluate(script, { NODE_ENV: 'production' })).toEqual(['invalid_value size props']);
});

it("today's `allow` reaches through a provider of the first release", async () => {
  const script = `
    const inner = h(first.OptionsProvider, null, h(today.withOptions(View, box(today)), { size: 'xl' }));
    return [render(h(today.OptionsProvider, { allow: { Base: { size: ['xl'] } }, onIssue }, inner)), issues];
  `;
  expect(await evaluate(script)).toEqual(['xl,2,own,2', []]);
});

describe('a resolver of the first release', () => {
  it("is resolved, checked and locked by today's functions, and goes on working in its own", async () => {
    const script = `
      const resolver = box(first);
      const props = { scale: 'xl', tone: 'wrong', pad: { x: 0.5 } };
      const own = () => [resolver.resolve({}), resolver.validate(props).issues.length];
      const before = own();
      const Hooked = () => View(today.useResolvedProps(() => resolver, props));
      const seen = [View(today.resolveProps(resolver, props, { onIssue })), render(h(today.OptionsProvider, { onIssue }, h(Hooked)))];
      return { seen, issues, rest: today.restOf(resolver, { ...props, id: 1 }), same: [before, own()], change: attempt(() => resolver.clear()) };
    `;
    const { seen, issues, rest, same, change } = await evaluate(script);
    const once = ['invalid_value size props', 'invalid_type pad.x props', 'rule  props'];
    expect(seen).toEqual(['xl,2,wrong,0.5', 'xl,2,wrong,0.5']);
    expect(issues).toEqual([...once, ...once]);
    expect(rest).toEqual({ id: 1 });
    expect(same[1]).toEqual(same[0]);
    expect(change).toContain('locked');
  });

  it("is a group of today's, given or returned", async () => {
    const script = `
      const outer = new today.OptionsResolver().setOptions('a', box(first)).setOptions('b', () => box(first));
      return [View(outer.resolve({}).b), outer.validate({ a: { pad: { x: 'a' } }, b: { gap: 'b' } }).issues.map(({ path }) => path.join('.'))];
    `;
    expect(await evaluate(script)).toEqual(['md,2,own,2', ['a.pad.x', 'b.gap']]);
  });

  it("is described as today's is, also after a change", async () => {
    const script = `
      return [first, today].map((library) => {
        const resolver = box(library);
        const described = () => [today.describeOptions(resolver), today.describeResolver(resolver)];
        return [described(), resolver.setDefined('more') && described(), new today.OptionsResolverIntrospector(resolver).getDefault('tone')];
      });
    `;
    const [ofFirst, ofToday] = await evaluate(script);
    expect(ofFirst).toEqual(ofToday);
    expect(ofFirst[1][0].at(-1).name).toBe('more');
  });
});

it("today's resolvers are refused by every function of the first release, with the cause", async () => {
  const script = `
    return [today, lite].flatMap((library) => [
      () => first.resolveProps(box(library), {}),
      () => first.resolveProps(() => box(library), {}),
      () => first.withOptions(View, box(library)),
      () => render(h(() => first.useResolvedProps(box(library), {}).size)),
      () => new first.OptionsResolver().setOptions('a', box(library)),
      () => new first.OptionsResolver().setOptions('a', () => box(library)).resolve({}),
      () => first.describeOptions(box(library)),
      () => new first.OptionsResolverIntrospector(box(library)),
    ].map(attempt));
  `;
  expect(await evaluate(script)).toEqual(Array(16).fill('This resolver needs a newer react-options-resolver.'));
});

it.each([
  ['first', 'today'],
  ['today', 'first'],
])('`computed` and `peek` of %s work in a resolver of %s', async (maker, user) => {
  const script = `
    return new ${user}.OptionsResolver()
      .setDefaults({ dense: true, gap: ${maker}.computed((options) => (${maker}.peek(options, 'dense') ? 4 : 8)) })
      .setDeprecated('dense', 'ui', '2')
      .validate({});
  `;
  expect(await evaluate(script)).toEqual({ ok: true, value: { dense: true, gap: 4 }, issues: [] });
});
