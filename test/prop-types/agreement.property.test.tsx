import fc from 'fast-check';
import PropTypes from 'prop-types';
import { fromPropTypes } from 'react-options-resolver/prop-types';
import { expect, it } from 'vitest';
import { watchConsole } from '../core/support/resolving.js';
import { seeded } from '../core/support/seeded.js';

const names = ['a', 'b', 'c', 'children', 'style'];
const some = (arbitrary) => fc.dictionary(fc.constantFrom(...names), arbitrary, { noNullPrototype: true });
const mapValues = (object, each) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, each(value)]));

const marker = {};
const ELEMENT = Symbol('element');
const simple = 'any array bool func number object string symbol node element elementType'.split(' ');

const { type } = fc.letrec((tie) => ({
  type: fc.oneof(
    { maxDepth: 3 },
    fc.tuple(fc.constantFrom(...simple, 'oneOf', 'instanceOf', 'notWithB', 'throws'), fc.boolean()),
    fc.tuple(fc.constantFrom('arrayOf', 'objectOf'), fc.boolean(), tie('type')),
    fc.tuple(fc.constant('oneOfType'), fc.boolean(), fc.array(tie('type'), { minLength: 1, maxLength: 3 })),
    fc.tuple(fc.constantFrom('shape', 'exact'), fc.boolean(), some(tie('type'))),
  ),
}));

const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(undefined, null, 0, NaN, 'x', true, Math.max, new Date(0), marker, ELEMENT, ELEMENT),
    fc.array(tie('value'), { maxLength: 3 }),
    some(tie('value')),
  ),
}));

function toPropType([kind, isRequired, inner]) {
  if (kind === 'notWithB') return (props, name) => (props[name] && props.b ? new Error('Not with b.') : null);
  if (kind === 'throws') return (props, name) => void props[name].toString();
  const argument = {
    oneOf: () => ['x', 0, marker],
    instanceOf: () => Date,
    arrayOf: () => toPropType(inner),
    objectOf: () => toPropType(inner),
    oneOfType: () => inner.map(toPropType),
    shape: () => mapValues(inner, toPropType),
    exact: () => mapValues(inner, toPropType),
  }[kind];
  const check = argument ? PropTypes[kind](argument()) : PropTypes[kind];
  return isRequired ? check.isRequired : check;
}

function withElement(template, element) {
  if (template === ELEMENT) return element;
  if (Array.isArray(template)) return template.map((item) => withElement(item, element));
  const isLiteral = template !== marker && template?.constructor === Object;
  return isLiteral ? mapValues(template, (item) => withElement(item, element)) : template;
}

it('for random propTypes and props, the same props are reported as by checkPropTypes on React 18', () => {
  const { error } = watchConsole();
  const oldElement = { ...(<b />), $$typeof: Symbol.for('react.element') };
  const verdicts = { refused: 0, taken: 0 };
  fc.assert(
    fc.property(some(type), some(value), some(value), (types, given, defaults) => {
      const propTypes = mapValues(types, toPropType);
      const filledIn = { ...defaults, ...Object.fromEntries(Object.entries(given).filter(([, v]) => v !== undefined)) };
      const expected = Object.keys(propTypes).filter((name) => {
        PropTypes.resetWarningCache();
        error.mockClear();
        PropTypes.checkPropTypes({ [name]: propTypes[name] }, withElement(filledIn, oldElement), 'prop', 'Box');
        return error.mock.calls.length > 0;
      });
      const resolver = fromPropTypes('Box', propTypes, withElement(defaults, <b />)).allowExtraOptions();
      const { issues } = resolver.validate(withElement(given, <b />));
      expect(issues.map(({ path }) => path.join())).toEqual(expected);
      verdicts.refused += expected.length;
      verdicts.taken += Object.keys(propTypes).length - expected.length;
    }),
    seeded(1000),
  );
  expect(Math.min(verdicts.refused, verdicts.taken)).toBeGreaterThan(300);
});
