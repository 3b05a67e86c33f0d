import { fireEvent, render, screen } from '@testing-library/react';
import { useState } from 'react';
import { OptionsProvider, OptionsResolver, resolveProps, withOptions } from 'react-options-resolver';
import * as lite from 'react-options-resolver/lite';
import { setUpAddon, storyOf } from './support.js';

function Theme({ children }) {
  const [tone, setTone] = useState('brand');
  return (
    <OptionsProvider allow={{ Badge: { tone: [tone] } }}>
      <button onClick={() => setTone('plain')} />
      {children()}
    </OptionsProvider>
  );
}

const { issues, report } = setUpAddon({ decorators: [(Story) => <Theme>{() => <Story />}</Theme>] });

const declare = (Resolver) =>
  new Resolver('Badge')
    .setDefaults({ tone: 'calm', size: 'md' })
    .setAllowedValues('tone', ['calm', 'loud'])
    .setAllowedValues('size', ['sm', 'md'])
    .setAlias('kind', 'tone', (kind) => kind.toLowerCase());
const options = declare(OptionsResolver);

/** A component that uses no hook, so that only its args are checked. */
const serverOf = (resolver) =>
  Object.assign((props) => resolveProps(resolver, props, { check: false }).tone, { resolver });
const allowing = (allow) => [
  (Story) => (
    <OptionsProvider allow={allow}>
      <Story />
    </OptionsProvider>
  ),
];
const decorators = allowing({ Badge: { tone: ['dashed'] } });
const parameters = { optionsResolver: { onIssue: 'throw' } };

describe.each([
  ['its args', serverOf(options)],
  ['the args of a descendant', serverOf(options.extend('Pill'))],
  ['the args of a lite resolver', serverOf(declare(lite.OptionsResolver))],
  ['its component', withOptions(() => null, options)],
])('a story that is checked by %s', (_how, Component) => {
  it.each([{ tone: 'dashed' }, { kind: 'DASHED' }, { tone: 'brand' }])(
    'passes with %o, which is allowed',
    async (args) => {
      render(storyOf(Component, { args, decorators, parameters })());
      expect(await report()).toMatchObject({ issues: [], checked: true });
    },
  );

  it('keeps the issues of other values and other options', async () => {
    render(storyOf(Component, { args: { tone: 'dotted', size: 'dashed' }, decorators })());
    expect(await issues()).toEqual(['invalid_value size', 'invalid_value tone']);
    expect((await report()).issues[1].message).toContain('"calm" or "loud", but got "dotted"');
  });

  it('gains nothing from what is allowed for another component', async () => {
    render(storyOf(Component, { args: { tone: 'dashed' }, decorators: allowing({ Chip: { tone: ['dashed'] } }) })());
    expect(await issues()).toEqual(['invalid_value tone']);
  });

  it('follows a provider that changes its mind', async () => {
    render(storyOf(Component, { args: { tone: 'brand' } })());
    expect(await issues()).toEqual([]);
    fireEvent.click(screen.getByRole('button'));
    expect(await issues()).toEqual(['invalid_value tone']);
  });
});

it('does not blame an allowed value for a crash', async () => {
  const failing = options.extend('Failing').setNormalizer('size', () => JSON.parse('{'));
  const Story = storyOf(
    withOptions(() => null, failing),
    { args: { tone: 'dashed' }, decorators },
  );
  expect(() => render(<Story />)).toThrow(SyntaxError);
  expect(await report()).toMatchObject({ issues: [], crash: expect.stringContaining('SyntaxError') });
});
