import { render, screen } from '@testing-library/react';
import { Component, Fragment, StrictMode, Suspense } from 'react';
import { computed, OptionsProvider } from 'react-options-resolver';
import { ChoiceField, choiceType, createField } from 'react-options-resolver/fields';

class Boundary extends Component {
  state = { error: undefined };
  static getDerivedStateFromError = (error) => ({ error });
  render() {
    return this.state.error?.message ?? <Suspense fallback="Loading">{this.props.children}</Suspense>;
  }
}

const later = (value) => new Promise((resolve) => setTimeout(resolve, 5, value));
const CITIES = { fr: ['Paris'], it: ['Rome'], es: ['Madrid'] };

function cityField() {
  const fetchCities = vi.fn((country) => later(CITIES[country]));
  const cityType = choiceType.extend('CityField', (resolver) =>
    resolver.setRequired('place').setDefault(
      'choices',
      computed(
        ({ place }) =>
          () =>
            fetchCities(place.country),
      ),
    ),
  );
  return { fetchCities, CityField: createField(cityType) };
}

describe.each([Fragment, StrictMode])('in %s', (Mode) => {
  const wrapper = ({ children }) => (
    <Mode>
      <Boundary>{children}</Boundary>
    </Mode>
  );

  it('a loader made in a computed default is called once for each input', async () => {
    const { fetchCities, CityField } = cityField();
    // Being inside the boundary, it makes all these props anew at each retry.
    const Page = ({ country }) => (
      <CityField name="city" place={{ country }} help={<b>Help</b>} choiceLabel={(city) => city} onChange={() => {}} />
    );
    const { rerender } = render(<Page country="fr" />, { wrapper });
    await screen.findByText('Paris');
    rerender(<Page country="it" />);
    await screen.findByText('Rome');
    expect(fetchCities.mock.calls).toEqual([['fr'], ['it']]);
  });

  it('fields of one name with other inputs get their own lists', async () => {
    const { fetchCities, CityField } = cityField();
    const fields = Object.keys(CITIES).map((country) => <CityField key={country} name="city" place={{ country }} />);
    const { container } = render(fields, { wrapper });
    await screen.findByText('Madrid');
    expect(container.textContent).toBe('CityParisCityRomeCityMadrid');
    expect(fetchCities).toHaveBeenCalledTimes(3);
  });

  it('a later mount loads afresh', async () => {
    const { fetchCities, CityField } = cityField();
    for (const calls of [1, 2]) {
      const { unmount } = render(<CityField name="city" place={{ country: 'fr' }} />, { wrapper });
      await screen.findByText('Paris');
      expect(fetchCities).toHaveBeenCalledTimes(calls);
      unmount();
    }
  });

  it('lasting loaders of one source text are not taken for each other', async () => {
    const loaders = ['a', 'b', 'c', 'd', 'e', 'f'].map((text) => () => later([text]));
    const fields = loaders.map((choices, index) => (
      <OptionsProvider key={index} defaults={index % 2 ? { ChoiceField: { choices } } : undefined}>
        <ChoiceField name="x" label={false} choices={index % 2 ? undefined : choices} />
      </OptionsProvider>
    ));
    const { container } = render(fields, { wrapper });
    await screen.findByText('f');
    expect(container.textContent).toBe('abcdef');
  });

  it('an inline loader is not called without end', async () => {
    const load = vi.fn((text) => later([text]));
    const Page = ({ text }) => <ChoiceField name="plan" choices={() => load(text)} />;
    const { rerender } = render(<Page text="a" />, { wrapper });
    await screen.findByText('a');
    rerender(<Page text="b" />);
    await screen.findByText('b');
    expect(load.mock.calls.length).toBeLessThanOrEqual(4);
  });

  it('fields that differ only in a label, from which their loaders are made, get their own lists', async () => {
    const EchoField = createField(
      choiceType.extend('EchoField', (resolver) =>
        resolver.setDefault(
          'choices',
          computed(
            ({ label }) =>
              () =>
                later([`${label}!`]),
          ),
        ),
      ),
    );
    const { container } = render(
      ['a', 'b'].map((label) => <EchoField key={label} name="f" label={label} />),
      { wrapper },
    );
    await screen.findByText('b!');
    expect(container.textContent).toBe('aa!bb!');
  });

  it('an inline loader from above the boundary still works', async () => {
    const field = (text) => <ChoiceField name="f" choices={() => later([text])} />;
    const { rerender } = render(field('a'), { wrapper });
    for (const text of ['a', 'b', 'c', 'd']) {
      rerender(field(text));
      expect(await screen.findByText(text)).toBeTruthy();
    }
  });
});
