import fc from 'fast-check';
import { renderToStaticMarkup } from 'react-dom/server';
import { OptionsProvider, OptionsResolver, restOf, useResolvedProps, withOptions } from 'react-options-resolver';
import { createCatalog } from 'react-options-resolver/catalog';
import * as lite from 'react-options-resolver/lite';
import { seeded } from '../core/support/seeded.js';
import { item, listOf, needed, object, recordOf, text, typed } from '../support/shapes.js';

const cardOptions = new OptionsResolver('Card')
  .setDefined('children')
  .setAllowedTypes('children', 'node')
  .allowRestProps();
function Card(props) {
  const resolved = useResolvedProps(cardOptions, props);
  return <div {...restOf(cardOptions, resolved)}>{resolved.children}</div>;
}

const Button = withOptions(
  ({ label, size }) => <button className={size}>{label}</button>,
  new OptionsResolver('Button')
    .define('label').required().allowedTypes('string').normalize((_, label) => `${label}!`)
    .define('size').default('md').allowedValues('sm', 'md')
    .end()
    .setAlias('text', 'label')
    .setDeprecated('text', 'ui', '2'),
); // prettier-ignore
const Input = withOptions((props) => <input {...props} />, new OptionsResolver('Input').allowExtraOptions());
const Label = withOptions(
  ({ children }) => <b>{children.toUpperCase()}</b>,
  typed(object({ children: needed(text) }), 'Label'),
);

const catalog = createCatalog({ Card: [Card, cardOptions], Button, Input, Label });
const button = (props, more?) => ({ component: 'Button', props: { label: 'a', ...props }, ...more });

function show(json, from = catalog) {
  const { element, issues } = from.render(json);
  return [renderToStaticMarkup(element), ...issues.map(({ message }) => message)];
}

/** The props that a component with this resolver gets, or else the messages. */
function handed(resolver, props) {
  const { element, issues } = createCatalog({ A: [() => null, resolver] }).render({ component: 'A', props });
  return element?.props ?? issues.map(({ message }) => message);
}

beforeEach(() => void vi.spyOn(console, 'error'));
afterEach(() => {
  expect(console.error).not.toHaveBeenCalled();
  vi.restoreAllMocks();
});

describe('a catalog renders', () => {
  it('a page, one node, or the text of either', () => {
    const card = { component: 'Card', props: null, children: ['<i>x</i>', button(), null, button()] };
    const html = '<div>&lt;i&gt;x&lt;/i&gt;<button class="md">a!</button><button class="md">a!</button></div>';
    for (const json of [card, { children: [card] }, `\uFEFF${JSON.stringify(card)}\r\n`])
      expect(show(json)).toEqual([html]);
  });

  it('under the theme, with null as not given', () => {
    const { element } = catalog.render(button({ size: null }));
    const html = renderToStaticMarkup(
      <OptionsProvider defaults={{ Button: { size: 'sm' } }}>{element}</OptionsProvider>,
    );
    expect(html).toBe('<button class="sm">a!</button>');
  });

  it('with the props as they were given, less those nulls at any depth', () => {
    const resolver = typed(object({ items: listOf(item), note: { types: ['string', 'null'] }, rows: listOf(object({ a: text })) }))
      .setOptions('rows', (row) => row.setPrototype('list').setDefault('a', 'x')); // prettier-ignore
    const props = { items: [{ label: 'a', items: null }], note: null, rows: [{ a: null }] };
    const before = structuredClone(props);
    expect(handed(resolver, props)).toStrictEqual({ items: [{ label: 'a' }], note: null, rows: [{}] });
    expect(props).toEqual(before);
  });

  it('all but the faulty nodes, and says where those are', () => {
    const page = {
      children: [{ component: 'Card', children: [button({ size: 'xl' }), { component: 'Buton' }, 1, 'ok'] }],
    };
    expect(show(page)).toEqual([
      '<div>ok</div>',
      '`children[0].children[0].props.size` must be "sm" or "md", but got "xl".',
      expect.stringMatching(/^`children\[0]\.children\[1]\.component` must be .* Did you mean "Button"\?$/),
      '`children[0].children[2]` must be a text, or a node: { component, props, children }.',
    ]);
    expect(catalog.render(page).issues[0]).toMatchObject({
      code: 'invalid_value',
      component: 'Button',
      path: ['children', 0, 'children', 0, 'props', 'size'],
    });
  });

  it('a node that only has a warning', () => {
    expect(show({ component: 'Button', props: { text: 'a' } })).toEqual([
      '<button class="md">a!</button>',
      '`props.text` is deprecated since ui 2. Use `label` instead.',
    ]);
  });

  it('children only in a component that declares them, and only of its kind', () => {
    expect(show({ component: 'Input', children: ['a'] })).toEqual([
      '<input/>',
      '`children[0]` is left out, as Input takes no children.',
    ]);
    expect(show({ component: 'Input', props: { children: 'a' } })[0]).toBe('<input/>');
    expect(show({ component: 'Label', children: ['a', button(), 'b'] })).toEqual([
      '<b>AB</b>',
      '`children[1]` is left out, as Label takes only text.',
    ]);
    expect(show({ component: 'Label', children: [] })).toEqual(['', expect.stringMatching(/^`children` is required/)]);
  });

  const holding = (types) => new OptionsResolver().setDefined('children').setAllowedTypes('children', types);

  it.each([
    [holding('element[]'), [button()], '<li><button class="md">a!</button></li>'],
    [
      typed(object({ children: listOf({ types: ['element'] }) })),
      [button()],
      '<li><button class="md">a!</button></li>',
    ],
    [holding('string[]'), ['a', 'b'], '<li>a</li><li>b</li>'],
    [holding('(int|string|element)[]|null'), 'a', '<li>a</li>'],
  ])('an array of children for a component that takes nothing else (%#)', (resolver, children, html) => {
    const List = (props) => props.children.map((child, at) => <li key={at}>{child}</li>);
    expect(show({ component: 'List', children }, createCatalog({ List: [List, resolver], Button }))).toEqual([html]);
  });
});

describe('a page never becomes markup', () => {
  const markup = { dangerouslySetInnerHTML: { __html: '<i>x</i>' } };
  const blank = () => new OptionsResolver();

  it.each([
    ['rest props', blank().allowRestProps(), markup],
    ['extras', blank().allowExtraOptions(), { srcDoc: '<i>x</i>' }],
    ["a group's extras", blank().setOptions('input', (group) => group.allowExtraOptions()), { input: { style: 'a' } }],
    ['an unchecked object', blank().setDefined('slots'), { slots: [{ input: markup }] }],
    ['a tag', blank().setDefined('as').setAllowedTypes('as', 'elementType').setAlias('tag', 'as'), { tag: 'script' }],
    [
      'a tag deep in a type',
      typed(object({ slots: recordOf(listOf({ types: ['elementType'], values: [1] })) })),
      { slots: { a: [1, 'script'] } },
    ],
  ])('through %s', (_, resolver, props) => {
    expect(handed(resolver, props)).toEqual([expect.stringMatching(/^`props\./)]);
  });

  it('through a name that the resolver ignores', () => {
    expect(handed(blank().setDefined('a').setIgnoreUndefined(), { a: 1, ...markup })).toEqual({ a: 1 });
  });

  it('but may give what a filter names, and a listed tag', () => {
    const resolver = blank().setDefined('as').setAllowedTypes('as', 'elementType').setAllowedValues('as', ['p']);
    expect(handed(resolver.allowRestProps((name) => name === 'id'), { as: 'p', id: 'a' })).toEqual({ as: 'p', id: 'a' }); // prettier-ignore
  });
});

describe('bad JSON gives an issue', () => {
  const nested = (depth) =>
    Array.from({ length: depth }).reduce((inner) => ({ component: 'Card', children: [inner] }), 'a');
  const cycle = { children: [] };
  cycle.children.push(cycle, cycle);

  it.each([
    ['{ "children": [', /^The page is not valid JSON: /],
    [null, /^The page must be /],
    [[button()], /^The page must be /],
    [{ component: 'constructor' }, /^`component` must be /],
    [{ component: 'Button', label: 'a' }, /^`label` is not a declared option/],
    [{ component: 'Button', props: [] }, /^`props` must be of type object/],
    [nested(20_000), /^The page has over 100 levels/],
    [cycle, /^The page has over /],
    [{ children: Array(100_001).fill('a') }, /^The page has over 100,000 values/],
    [{ children: ['a'.repeat(5_000_001)] }, /^The page has over 5,000,000 characters/],
  ])('and no element (%#)', (json, message) => {
    expect(show(json)).toEqual(['', expect.stringMatching(message)]);
  });

  it('where a callback throws on it', () => {
    const resolver = new OptionsResolver().setDefined('a').setNormalizer('a', (_, value) => value.trim());
    expect(handed(resolver, { a: 1 })).toEqual([expect.stringMatching(/^`props` made A fail: /)]);
  });

  it('or an element, for any JSON', () => {
    const key = fc.constantFrom('component', 'props', 'children', 'label', 'size', '__proto__', 'key', 'ref', 'style');
    const { json } = fc.letrec((tie) => ({
      json: fc.oneof(
        { maxDepth: 5 },
        fc.constantFrom(null, 1, true, '', 'sm', 'Card', 'Button', 'Input', 'Label'),
        fc.array(tie('json'), { maxLength: 3 }),
        fc.dictionary(key, tie('json'), { maxKeys: 3 }),
        fc.record({ component: fc.constantFrom('Card', 'Button', 'Input', 'Label'), props: tie('json'), children: tie('json') }, { requiredKeys: ['component'] }),
      ),
    })); // prettier-ignore
    const isAnswered = (child) => show(JSON.stringify({ children: [child, 'end'] }))[0].endsWith('end');
    fc.assert(fc.property(json, isAnswered), seeded(1000));
  });

  it('only past the limits', () => {
    expect(catalog.render(nested(49)).issues).toEqual([]);
    expect(catalog.render({ children: Array(20_000).fill(button()) }).element.props.children).toHaveLength(20_000);
  });
});

describe('createCatalog refuses', () => {
  const fromClient = Object.assign(() => null, { $$typeof: Symbol.for('react.client.reference') });

  it.each([
    ['no resolver', () => null, 'has no resolver'],
    [
      'one that only development has',
      Object.defineProperty(() => null, 'resolver', { value: cardOptions }),
      'has no resolver',
    ],
    ['a lite one', [Card, new lite.OptionsResolver()], 'has a resolver with no checks in production'],
    ["a client's component", fromClient, "has its resolver in a module with 'use client'"],
    ["a client's resolver", [Card, fromClient], "has its resolver in a module with 'use client'"],
    ['a failed import', undefined, 'is no component'],
  ])('%s', (_, entry, cause) => {
    expect(() => createCatalog({ A: entry })).toThrow(`The catalog's A ${cause}`);
  });
});
