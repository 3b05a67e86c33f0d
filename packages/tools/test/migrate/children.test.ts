import { convert, expectSameHtml, load, render } from './support.js';

const tab = `
  export const Tab = ({ size }) => size;
  Tab.defaultProps = { size: 'md', isOpen: false, icon: undefined };`;

/** A parent whose `read` is given `<Tab />`, and shows what that returns. */
const withRead = (read: string, file = 'App.jsx') => ({
  [file]: `
    import { Children, Component } from 'react';
    import { Tab } from './Tab';
    const get = (object, path) => path.split('.').reduce((value, key) => value[key], object);
    const read = ${read};
    const Tabs = ({ children }) => Children.toArray(children).map(read).join();
    export const App = () => <Tabs><Tab /><Tab size="lg" /></Tabs>;`,
  'Tab.jsx': tab,
});

test.each([
  ['(child) => child.props.size', 'propsOf(child).size'],
  ['(child) => child.props && child.props.size', 'child.props && propsOf(child).size'],
  [
    '(child) => child.missing?.props.size ?? child?.props["size"]',
    'propsOf(child.missing)?.size ?? propsOf(child)?.["size"]',
  ],
  ['(child) => { return(null || child).props.size; }', 'return propsOf(null || child).size'],
  ['(child) => child // Why.\n.props.size', '// Why.'],
  ['(child) => ({ kind: 1, ...child.props }).size', '...propsOf(child) }'],
  ['(child) => Object.entries(child.props).find(([key]) => key === "size")[1]', 'entries(propsOf(child))'],
  ['(child) => ["size"].map((key) => child.props[key])', 'propsOf(child)[key]'],
  ['(child) => { const { size } = child?.props ?? {}; return size; }', 'propsOf(child) ?? {}'],
  ['(child) => { const own = child.props; return own.size; }', 'own = propsOf(child);'],
  ['(child) => { const { props } = child; return props.size; }', 'const props = propsOf(child);'],
  ['(child) => { const { props: { size } = {} } = child; return size; }', 'const { size } = propsOf(child) || {};'],
  ['(child) => { const { key, props } = child; return key && props.size; }', 'const { key } = child;'],
  ['(child) => { const [{ props, key }] = [child]; return key && props.size; }', 'const [element] = [child];'],
  ['({ props }) => props.size', 'const props = propsOf(element);'],
  ['({ type, props: { size } }, index) => type && size', '(element, index) =>'],
  ['(child) => get(child, "props.size")', 'get(propsOf(child), "size")'],
])('%s sees the defaults on React 18 and 19', (read, written) => {
  const { code, after } = expectSameHtml(withRead(read), 'md,lg');
  expect(code).toContain(written);
  expect(render(load(after, 18).App, {}, 18).html).toBe('md,lg');
});

test('a cast stays inside the call', () => {
  const { code } = expectSameHtml(withRead('(child: unknown) => (child as any).props.size', 'App.tsx'), 'md,lg');
  expect(code).toContain('propsOf(child as any).size');
});

test('a default of `false` is seen too', () => {
  expectSameHtml(withRead('(child) => child.props.isOpen === false'), 'true,true');
});

test("a class's defaults are seen, and so are those whose names cannot be", () => {
  const files = withRead('(child) => child.props.size');
  const asClass = `
    import { Component } from 'react';
    export class Tab extends Component { static defaultProps = Object.fromEntries([['size', 'md']]); }`;
  const { after, listed } = convert({ ...files, 'Tab.jsx': asClass });
  expect([listed, render(load(after, 19).App, {}, 19).html]).toEqual([[], 'md,lg']);
});

test('a read inside a default that moves is mended too', () => {
  expectSameHtml(
    {
      'App.jsx': `
        import { Tab } from './Tab';
        export const App = ({ pick }) => pick(<Tab />);
        App.defaultProps = { pick: (child) => child.props.size };`,
      'Tab.jsx': tab,
    },
    'md',
  );
});

const beside = (code: string) => convert({ 'Bar.jsx': `import { Tab } from './Tab';\n${code}`, 'Tab.jsx': tab });

test.each([
  'Children.map(children, (child) => [child.props.title, child.props.icon]);',
  'class Bar { f() { const self = this; const { props } = this; return [this.props.size, self.props.size, props.size]; } }',
  'function Bar() { var _this = Base.call(this) || this; const { props } = this; return _this.props.size + props.size; }',
  'const element = <input />; element.props.size;',
  'export const rules = { size: ({ props }) => props.size };',
  'const sizeOf = ({ props }) => props.size; class Bar { f() { return sizeOf(this); } }',
  'const sizeOf = (owner) => owner.props.size; class Bar { f() { return sizeOf(this); } }',
  'test((wrapper) => wrapper.props().size);',
  'test((wrapper) => { const bar = wrapper.instance(); return bar.props.size + barRef.current.props.size; });',
])('%s is no read of a default', (code) => {
  const { before, after, listed } = beside(code);
  expect([listed, after['Bar.jsx']]).toEqual([[], before['Bar.jsx']]);
  expect(after['Tab.jsx']).not.toContain('defaultProps');
});

test.each([
  'for (const { props } of list) props.size;',
  'list.map(({ props, ...rest }) => props.size);',
  'list.map((child) => <child.props.size />);',
  'list.map((child) => new child.props.size());',
  'sortBy(list, "props.size");',
  'sortBy(list, ["key", "props.size"]);',
])('%s is listed, and the default stays for React 18', (code) => {
  const { listed, after } = beside(code);
  expect(listed).toEqual([
    "Bar.jsx:2: This may read an element's props, where React 19 puts no defaults. Use propsOf.",
  ]);
  expect(after['Tab.jsx']).toContain('.setDefaults(Tab.defaultProps)');
});

test('a read of all the props of any element is noted', () => {
  expect(beside('export const Bar = ({ children }) => <b {...children.props} />;').notes).toEqual([
    'Bar.jsx:3: This may read the defaultProps of any component, so each keeps that static.',
  ]);
});

test('defaults that a HOC only passes on bring no name of their own', () => {
  const hoc = 'export const wrap = (C) => class { static defaultProps = { ...C.defaultProps }; };';
  const { code } = beside(`${hoc} list.map((one) => [one.props.title, one.props.size]);`);
  expect(code).toContain('[one.props.title, propsOf(one).size]');
});
