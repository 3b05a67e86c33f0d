import { render } from '@testing-library/react';
import PropTypes from 'prop-types';
import { Component, createContext, PureComponent } from 'react';
import { renderToString } from 'react-dom/server';
import { InvalidOptionsError, OptionsProvider } from 'react-options-resolver';
import { fromPropTypes, reportProps } from 'react-options-resolver/prop-types';
import { describe, expect, it, vi } from 'vitest';
import { watchLog } from '../react/support/rendering.js';

const Language = createContext('en');
const tagOptions = fromPropTypes('Tag', { size: PropTypes.number })
  .setDefined('tone')
  .setAllowedValues('tone', ['calm', 'loud']);

class Tag extends PureComponent {
  static contextType = Language;
  render() {
    reportProps(tagOptions, this.props);
    return `${this.props.tone} ${this.context}`;
  }
}

function spyOn(method) {
  watchLog();
  return () => vi.mocked(console[method]).mock.calls.map(([first]) => String(first));
}

describe.each([
  ['in a page', (element) => render(element).container.textContent],
  ['on the server', renderToString],
])('%s', (_, draw) => {
  const under = (settings, props) => draw(<OptionsProvider {...settings}>{<Tag {...props} />}</OptionsProvider>);

  it('logs a wrong prop with no provider, and leaves the props and the context alone', () => {
    const errors = spyOn('error');
    expect(draw(<Tag tone="shy" />)).toBe('shy en');
    expect(errors()).toEqual([expect.stringContaining('Tag: `tone`')]);
  });

  it("hands issues to the provider's onIssue", () => {
    const onIssue = vi.fn();
    under({ onIssue }, { size: 'big' });
    expect(onIssue.mock.calls).toMatchObject([[{ component: 'Tag', path: ['size'], code: 'invalid_value' }]]);
  });

  it('throws under onIssue="throw", unless the provider allows the value or does not check', () => {
    watchLog();
    expect(() => under({ onIssue: 'throw' }, { tone: 'shy' })).toThrow(InvalidOptionsError);
    expect(under({ onIssue: 'throw', allow: { Tag: { tone: ['shy'] } } }, { tone: 'shy' })).toBe('shy en');
    expect(under({ onIssue: 'throw', check: false }, { tone: 'shy' })).toBe('shy en');
  });

  it("warns of a theme's default, which cannot apply", () => {
    const warnings = spyOn('warn');
    under({ defaults: { Other: { tone: 'loud' } } }, {});
    expect(under({ defaults: { Tag: { tone: 'loud' } } }, {})).toBe('undefined en');
    expect(warnings()).toEqual([
      expect.stringContaining("Tag: A provider's default for `tone` does not reach a class"),
    ]);
  });
});

it('logs only the wrong prop when a test calls render itself', () => {
  const errors = spyOn('error');
  class Plain extends Component {
    render = () => reportProps(tagOptions, this.props);
  }
  new Plain({ tone: 'shy' }).render();
  expect(errors()).toEqual([expect.stringContaining('Tag: `tone`')]);
});
