import { act, render } from '@testing-library/react';
import { Component, createContext, createRef, forwardRef, lazy, memo, Suspense, useContext, useState } from 'react';
import { OptionsResolverError, withOptions } from 'react-options-resolver';
import { describe, expect, it, vi } from 'vitest';
import { box, spyView, watchLog } from './support/rendering.js';

const sized = box().setDefault('size', 'md');
const Size = ({ size }) => size;

function createClass() {
  return class Sized extends Component {
    render() {
      return this.props.size;
    }
  };
}

describe.each([
  ['a function', () => (props) => Size(props)],
  ['a class', createClass],
  ['memo', () => memo(Size)],
  ['memo with a comparison', () => memo(Size, (a, b) => a.size === b.size)],
  ['forwardRef', () => forwardRef((props, _ref) => Size(props))],
  ['memo of forwardRef', () => memo(forwardRef((props, _ref) => Size(props)))],
  ['lazy', () => lazy(async () => ({ default: Size }))],
  ['withOptions', () => withOptions(Size, box().setDefault('size', 'inner'))],
])('withOptions around %s', (_, create) => {
  it('renders it with resolved props, and nothing is logged', async () => {
    const { error, warn } = watchLog();
    const Box = withOptions(create(), sized);
    const view = await act(async () => render(<Box key="a" />, { wrapper: Suspense }));
    expect(view.container.textContent).toBe('md');
    view.rerender(<Box key="a" size="lg" />);
    expect(view.container.textContent).toBe('lg');
    expect([...error.mock.calls, ...warn.mock.calls]).toEqual([]);
  });

  it("keeps its statics, and none of React's fields", () => {
    const tag = Symbol('tag');
    const Box = withOptions(Object.assign(create(), { Item: Size, [tag]: 1 }), sized);
    expect([Box.Item, Box[tag]]).toEqual([Size, 1]);
    expect(Box.$$typeof).toBe(Symbol.for('react.forward_ref'));
    expect(Box.resolver).toBe(sized);
    for (const field of ['type', 'compare', '_init', '_payload', 'prototype']) expect(Box).not.toHaveProperty(field);
  });
});

describe('withOptions', () => {
  it('takes name and defaults', () => {
    const { error } = watchLog();
    const { View, renders } = spyView();
    const Tag = withOptions(View, sized, { name: 'Tag', defaults: { size: 'sm' } });
    render(<Tag other />);
    expect(renders).toEqual([{ size: 'sm', other: true }]);
    expect(error.mock.calls[0][0].issues[0].component).toBe('Tag');
  });

  it('does not load a lazy component before it renders', () => {
    const load = vi.fn();
    withOptions(lazy(load), sized);
    expect(load).not.toHaveBeenCalled();
  });

  it('passes several children on without a warning about keys', () => {
    const { error } = watchLog();
    const Box = withOptions(({ children }) => <p>{children}</p>, sized);
    const view = render(
      <Box>
        <b />
        <i />
      </Box>,
    );
    expect(view.container.innerHTML).toBe('<p><b></b><i></i></p>');
    expect(error).not.toHaveBeenCalled();
  });

  it.each([
    ['component', () => withOptions(undefined, sized)],
    ['resolver', () => withOptions(Size, undefined)],
    ['resolver, but plain defaults', () => withOptions(Size, { size: 'md' })],
  ])('refuses at the call what is no %s', (_, wrap) => {
    expect(wrap).toThrow(OptionsResolverError);
  });
});

describe('the wrapped component', () => {
  it('renders whenever the wrapper does, though its props are equal', () => {
    const { View, renders } = spyView();
    const Box = withOptions(View, sized);
    render(<Box />).rerender(<Box />);
    expect(renders).toHaveLength(2);
  });

  it('is spared by its own memo, though a group is written inline', () => {
    const { View, renders } = spyView();
    const Box = withOptions(
      memo(View),
      box().setOptions('pad', (pad) => pad.setDefined('x')),
    );
    render(<Box pad={{ x: 1 }} />).rerender(<Box pad={{ x: 1 }} />);
    expect(renders).toHaveLength(1);
  });

  it('keeps its state and follows its contexts', () => {
    const Theme = createContext('');
    function View({ size }) {
      const [first] = useState(size);
      return `${first} ${size} ${useContext(Theme)}`;
    }
    const Box = withOptions(View, sized);
    const page = (theme, size) => (
      <Theme.Provider value={theme}>
        <Box size={size} />
      </Theme.Provider>
    );
    const view = render(page('light'));
    view.rerender(page('dark', 'lg'));
    expect(view.container.textContent).toBe('md lg dark');
  });
});

describe('a ref', () => {
  const Input = forwardRef((_, ref) => <input ref={ref} />);

  it.each([
    ['forwardRef', Input, sized],
    ['memo of forwardRef', memo(Input), sized],
    ['another wrapper', withOptions(Input, sized), sized],
    ['a resolver that drops undeclared props', Input, box().setIgnoreUndefined()],
  ])('goes through %s, beside a key, and nothing is logged', (_, View, resolver) => {
    const { error, warn } = watchLog();
    const Box = withOptions(View, resolver);
    const ref = createRef();
    const view = render(<Box key="a" ref={ref} />);
    expect(ref.current).toBe(view.getByRole('textbox'));
    expect([...error.mock.calls, ...warn.mock.calls]).toEqual([]);
  });

  it("gets a class's instance", () => {
    const Sized = createClass();
    const Box = withOptions(Sized, sized);
    const ref = createRef();
    render(<Box ref={ref} />);
    expect(ref.current).toBeInstanceOf(Sized);
  });

  it('can come, change and go', () => {
    const Box = withOptions(Input, sized);
    const [first, second] = [vi.fn(), createRef()];
    const view = render(<Box />);
    const input = view.getByRole('textbox');
    view.rerender(<Box ref={first} />);
    view.rerender(<Box ref={first} size="lg" />);
    view.rerender(<Box ref={second} size="lg" />);
    expect(first.mock.calls.map(([node]) => node)).toEqual([input, null]);
    expect(second.current).toBe(input);
    view.rerender(<Box size="lg" />);
    expect(second.current).toBeNull();
  });

  it('is no prop when there is none', () => {
    const { View, renders } = spyView();
    const Box = withOptions(View, sized);
    render(<Box ref={null} />);
    expect(Object.keys(renders[0])).toEqual(['size']);
  });

  it.runIf(process.env.REACT_MAJOR === '19')('is a prop of a plain function on React 19', () => {
    const { View, renders } = spyView();
    const Box = withOptions(View, sized);
    const ref = createRef();
    render(<Box ref={ref} />);
    expect(renders[0].ref).toBe(ref);
  });
});

describe('the wrapper', () => {
  it.each([
    ['Size', Size],
    ['Sized', createClass()],
    ['Shown', Object.assign(createClass(), { displayName: 'Shown' })],
    ['Size', memo(Size)],
    ['Shown', Object.assign(memo(createClass()), { displayName: 'Shown' })],
    ['Field', forwardRef(function Field(_props, _ref) {})],
  ])('is named withOptions(%s)', (name, View) => {
    expect(withOptions(View, sized).displayName).toBe(`withOptions(${name})`);
  });

  it.each(['defaultProps', 'propTypes', 'styledComponentId', 'contextType', 'getDerivedStateFromProps'])(
    'does not take over %s',
    (name) => {
      expect(withOptions(Object.assign(createClass(), { [name]: {} }), sized)[name]).toBeUndefined();
    },
  );

  it("keeps a function's static named type, and the statics of a base class", () => {
    const Base = Object.assign(createClass(), { Item: Size, type: 'base' });
    const Box = withOptions(Object.assign(class extends Base {}, { type: 'tab' }), sized);
    expect([Box.Item, Box.type]).toEqual([Size, 'tab']);
    expect(render(<Box />).container.textContent).toBe('md');
  });

  it('does not read a static getter until it is asked', () => {
    const get = vi.fn(() => 1);
    const Box = withOptions(Object.defineProperty(createClass(), 'late', { get }), sized);
    expect(get).not.toHaveBeenCalled();
    expect(Box.late).toBe(1);
  });

  it('leaves the component as it was', () => {
    const View = Object.freeze(spyView().View);
    expect(Object.assign(withOptions(View, sized), { Item: Size }).Item).toBe(Size);
    expect(Object.keys(View)).toEqual([]);
  });
});

it('the wrapper finds a name under both memo and forwardRef', () => {
  const View = memo(forwardRef(function Field(_props, _ref) {}));
  expect(withOptions(View, box()).displayName).toBe('withOptions(Field)');
});
