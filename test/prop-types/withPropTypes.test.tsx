import { render } from '@testing-library/react';
import PropTypes from 'prop-types';
import { Component, createRef, forwardRef, memo } from 'react';
import { OptionDefinitionError, OptionsProvider } from 'react-options-resolver';
import { withPropTypes } from 'react-options-resolver/prop-types';
import { describe, expect, it } from 'vitest';
import { brief, watchLog } from '../react/support/rendering.js';

const statics = { propTypes: { tone: PropTypes.string }, defaultProps: { tone: 'calm' }, displayName: 'Tag' };
const text = ({ tone, size = '' }) => `${tone}${size}`;

function draw(element, defaults?) {
  // React 18 warns of the statics, and checks them too.
  watchLog();
  const issues = [];
  const onIssue = (issue) => issues.push(`${issue.component} ${brief(issue)}`);
  const { container } = render(<OptionsProvider {...{ defaults, onIssue }}>{element}</OptionsProvider>);
  return [container.textContent, ...issues];
}

describe.each([
  ['a function', () => Object.assign((props) => text(props), statics)],
  ['a memo', () => Object.assign(memo(text), statics)],
  ['what a memo holds', () => memo(Object.assign((props) => text(props), statics))],
  [
    'a class',
    () =>
      Object.assign(
        class extends Component {
          render = () => text(this.props);
        },
        statics,
      ),
  ],
])('withPropTypes, from the statics of %s', (_, create) => {
  it('gives the defaults, takes a theme and reports', () => {
    const Tag = withPropTypes(create());
    expect(draw(<Tag />)).toEqual(['calm']);
    expect(draw(<Tag />, { Tag: { tone: 'loud' } })).toEqual(['loud']);
    expect(draw(<Tag tone={1} />)).toEqual(['1', 'Tag invalid_value tone']);
  });

  it('takes another name', () => {
    const Chip = withPropTypes(create(), 'Chip');
    expect(draw(<Chip />, { Tag: { tone: 'a' }, Chip: { tone: 'b' } })).toEqual(['b']);
  });
});

it('a memo and what it holds both count, and its own defaults win', () => {
  const outer = { propTypes: { tone: PropTypes.oneOf(['loud', 1]) }, defaultProps: { tone: 'loud', size: 2 } };
  const Tag = withPropTypes(Object.assign(memo(Object.assign((props) => text(props), statics)), outer));
  expect(draw(<Tag />)).toEqual(['loud2']);
  for (const tone of ['calm', 1]) expect(draw(<Tag tone={tone} />)).toEqual([`${tone}2`, 'Tag invalid_value tone']);
});

it('the wrapper forwards ref, and keeps other statics', () => {
  const Input = withPropTypes(
    Object.assign(
      forwardRef((props, ref) => <input ref={ref} {...props} />),
      { defaultProps: { type: 'search' }, Group: text },
    ),
  );
  const ref = createRef();
  draw(<Input ref={ref} />);
  expect([ref.current.type, Input.Group, Input.resolver.hasDefault('type')]).toEqual(['search', text, true]);
});

it.each([[undefined], ['div'], [{}]])('%j is no component', (value) => {
  expect(() => withPropTypes(value)).toThrow(OptionDefinitionError);
});
