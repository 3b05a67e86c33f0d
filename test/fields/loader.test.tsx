import { act, render, screen } from '@testing-library/react';
import { Component, StrictMode, Suspense } from 'react';
import { computed } from 'react-options-resolver';
import { ChoiceField, choiceType, createField } from 'react-options-resolver/fields';
import { read } from './support.js';

class Boundary extends Component {
  state = { error: undefined };
  static getDerivedStateFromError = (error) => ({ error });
  render() {
    const { error } = this.state;
    if (!error) return <Suspense fallback="Loading">{this.props.children}</Suspense>;
    return <button onClick={() => this.setState({ error: undefined })}>{error.message}</button>;
  }
}

const wrapper = ({ children }) => (
  <StrictMode>
    <Boundary>{children}</Boundary>
  </StrictMode>
);

afterEach(() => vi.restoreAllMocks());

describe('a loader in a browser', () => {
  it('suspends, and is called once for all fields, renders and parses', async () => {
    let finish;
    const load = vi.fn(() => new Promise((resolve) => (finish = resolve)));
    const fields = (label) =>
      ['a', 'b'].map((name) => <ChoiceField key={name} name={name} label={label} choices={load} />);
    const { container, rerender } = render(fields('First'), { wrapper });
    expect(container.textContent).toBe('Loading');

    await act(async () => finish(['x']));
    expect(await screen.findAllByRole('option', { name: 'x' })).toHaveLength(2);
    rerender(fields('Second'));
    expect(await read(choiceType({ choices: load }), 'x')).toBe('x');
    expect(load).toHaveBeenCalledOnce();
  });

  it('does not suspend if it returns a list', () => {
    const load = vi.fn(() => ['x']);
    expect(render(<ChoiceField name="a" choices={load} />, { wrapper }).container.textContent).toBe('Ax');
    expect(load).toHaveBeenCalledOnce();
  });

  it.each([
    ['rejects', (message) => () => Promise.reject(new Error(message))],
    [
      'throws',
      (message) => () => {
        throw new Error(message);
      },
    ],
  ])('that %s is tried again each time that the error boundary resets, and only then', async (_, fail) => {
    vi.spyOn(console, 'error').mockImplementation(() => {});
    const quiet = (event) => event.preventDefault();
    window.addEventListener('error', quiet);
    onTestFinished(() => window.removeEventListener('error', quiet));

    const load = vi
      .fn(async () => ['x'])
      .mockImplementationOnce(fail('Down'))
      .mockImplementationOnce(fail('Still down'));
    const fields = ['a', 'b'].map((name) => <ChoiceField key={name} name={name} choices={load} />);
    await act(async () => render(fields, { wrapper }));
    for (const [index, message] of ['Down', 'Still down'].entries()) {
      const retry = await screen.findByText(message);
      expect(load).toHaveBeenCalledTimes(index + 1);
      await act(async () => retry.click());
    }
    expect(await screen.findAllByRole('option', { name: 'x' })).toHaveLength(2);
    expect(load).toHaveBeenCalledTimes(3);
  });

  it('that fails in one parse is tried again in the next', async () => {
    const field = choiceType({ choices: vi.fn(async () => ['x']).mockRejectedValueOnce(new Error('Down')) });
    await expect(read(field, 'x')).rejects.toThrow('Down');
    expect(await read(field, 'x')).toBe('x');
  });

  it('can be picked by a computed default', async () => {
    const loaders = { fr: async () => ['Paris'], it: async () => ['Rome'] };
    const CityField = createField(
      choiceType.extend('CityField', (resolver) =>
        resolver.setRequired('country').setDefault(
          'choices',
          computed((options) => loaders[options.country]),
        ),
      ),
    );
    const { rerender, container } = await act(async () => render(<CityField name="city" country="fr" />, { wrapper }));
    await screen.findByText('Paris');
    await act(async () => rerender(<CityField name="city" country="it" />));
    await screen.findByText('Rome');
    expect(container.textContent).toBe('CityRome');
  });
});
