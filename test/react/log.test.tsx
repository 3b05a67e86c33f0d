import { render } from '@testing-library/react';
import React, { StrictMode } from 'react';
import {
  InvalidOptionsError,
  resetWarnings,
  resolveProps,
  useResolvedProps,
  withOptions,
} from 'react-options-resolver';
import { describe, expect, it } from 'vitest';
import { box, Probe, watchLog } from './support/rendering.js';

const column = (nested) =>
  nested
    .setDefined(['width', 'old', 'note'])
    .setAllowedTypes('width', 'int')
    .setDeprecated('old', 'acme-ui', '2.0', (_, old) => `Not ${old}.`)
    .addRule(({ note }) => note);
const resolver = box()
  .setDefined(['size', 'dense', 'title'])
  .setAllowedTypes('size', 'string')
  .setAllowedValues('size', ['sm', 'md'])
  .setDeprecated('dense', 'acme-ui', '2.0')
  .setOptions('columns', (nested) => column(nested).setPrototype(true));
const Box = withOptions(() => null, resolver);

/** How many lines these props print, one after another. */
function linesFor(...props) {
  const { error, warn } = watchLog();
  error.mockClear();
  warn.mockClear();
  for (const one of props) resolveProps(resolver, one);
  return error.mock.calls.length + warn.mock.calls.length;
}

describe('the log', () => {
  it('prints an error as an error object, so that it has a stack', () => {
    const { error, warn } = watchLog();
    render(<Box size="xl" />);
    expect(error.mock.calls).toEqual([[expect.any(InvalidOptionsError)]]);
    expect(error.mock.calls[0][0].message).toMatchInlineSnapshot(`"Box: \`size\` must be "sm" or "md", but got "xl"."`);
    expect(warn).not.toHaveBeenCalled();
  });

  it('prints a warning with console.warn', () => {
    const { error, warn } = watchLog();
    render(<Box dense />);
    expect(warn.mock.calls).toMatchInlineSnapshot(`
      [
        [
          "Box: \`dense\` is deprecated since acme-ui 2.0.",
        ],
      ]
    `);
    expect(error).not.toHaveBeenCalled();
  });

  it('tells of a resolver that is made during render', () => {
    const { warn } = watchLog();
    const view = render(null);
    for (let round = 0; round < 3; round++) view.rerender(<Probe resolver={box()} />);
    expect(warn.mock.calls).toMatchInlineSnapshot(`
      [
        [
          "Box: The resolver is made anew at each render. Declare it outside the component.",
        ],
      ]
    `);
  });

  it('prints one warning for a thousand instances in StrictMode, and one more after resetWarnings', () => {
    const { warn } = watchLog();
    const boxes = (title) => Array.from({ length: 1000 }, (_, key) => <Box key={key} dense title={title} />);
    render(boxes('a'), { wrapper: StrictMode }).rerender(boxes('b'));
    expect(warn).toHaveBeenCalledTimes(1);
    resetWarnings();
    render(<Box dense />);
    expect(warn).toHaveBeenCalledTimes(2);
  });

  it('prints each wrong value once, whatever its index in a list', () => {
    expect(linesFor({ size: 'xl' }, { size: 'xxl' }, { size: 'xl' })).toBe(2);
    expect(linesFor({ columns: [{ width: 'a' }, { width: 'a' }] }, { columns: [{}, {}, { width: 'a' }] })).toBe(1);
  });

  it('prints five of a thousand bad rows', () => {
    const { error } = watchLog();
    const List = () => Array.from({ length: 1000 }, (_, key) => <Box key={key} size={`size ${key}`} />);
    render(<List />);
    expect(error).toHaveBeenCalledTimes(5);
    expect(linesFor({ columns: Array.from({ length: 1000 }, (_, index) => ({ width: `${index}` })) })).toBe(5);
  });

  describe.runIf(React.captureOwnerStack)('where React knows the owners', () => {
    const Hooked = (props) => void useResolvedProps(resolver, props);
    const Plain = (props) => void resolveProps(resolver, props);

    it.each([Box, Hooked, Plain])(
      'names the component that wrote a wrong or a deprecated prop, in each place',
      (Tag) => {
        const { error, warn } = watchLog();
        const Sidebar = () => <Tag size="xl" dense />;
        const Footer = () => <Tag size="xl" dense />;
        render([<Sidebar key="a" />, <Footer key="b" />]);
        const firstOwner = (stack) => stack.match(/\n\s+at (\w+)/)[1];
        expect(error.mock.calls.map(([{ stack }]) => firstOwner(stack))).toEqual(['Sidebar', 'Footer']);
        expect(warn.mock.calls.map(([, stack]) => firstOwner(stack))).toEqual(['Sidebar', 'Footer']);
      },
    );
  });

  it('prints each code, each path and each key of a record', () => {
    expect(linesFor({ size: 'xl' }, { size: 1 })).toBe(2);
    expect(linesFor({ a: 1, b: 1 })).toBe(2);
    expect(linesFor({ columns: { a: { width: '' }, b: { width: '' } } })).toBe(2);
  });

  it('prints a fault for each component', () => {
    const { error } = watchLog();
    for (const name of ['Tag', 'Chip', 'Tag']) resolveProps(resolver, { size: 'xl' }, { name });
    expect(error.mock.calls.map(([{ issues }]) => issues[0].component)).toEqual(['Tag', 'Chip']);
  });

  it.each(['note', 'old'])('prints each message that the %s of a rule or a deprecation gives, once', (name) => {
    expect(linesFor({ columns: ['a', 'a', 'b', 'a'].map((value) => ({ [name]: value })) })).toBe(2);
  });

  it('remembers a thousand faults, and no more', () => {
    const faults = (count) => Array.from({ length: count }, (_, index) => ({ [`other${index}`]: 1 }));
    expect(linesFor(...faults(1000), ...faults(1000))).toBe(1000);
    expect(linesFor(...faults(1001), ...faults(1001))).toBeGreaterThan(1001);
  });
});

it('prints a fault once for each component that has no name', () => {
  const { error } = watchLog();
  const [Tag, Chip] = ['tone', 'size'].map((name) =>
    withOptions(
      () => null,
      (resolver) => resolver.setRequired('label').setDefined(name),
    ),
  );
  render([<Tag key="a" />, <Chip key="b" />, <Tag key="c" />]);
  expect(error).toHaveBeenCalledTimes(2);
});
