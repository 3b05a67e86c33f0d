import PropTypes from 'prop-types';
import { useResolvedProps } from 'react-options-resolver';
import { fromPropTypes, withPropTypes } from 'react-options-resolver/prop-types';
import { expectTypeOf } from 'vitest';

const tagOptions = fromPropTypes('Tag', { label: PropTypes.node, tone: PropTypes.string }, { tone: 'calm' })
  .setInfo('label', 'The text.')
  .setDefault('size', 2);

export function Tag(props: { label: string; tone?: 'calm' | 'loud'; id?: string }) {
  const { label, tone, id, size } = useResolvedProps(tagOptions, props);
  expectTypeOf(label).toEqualTypeOf<string>();
  expectTypeOf(tone).toEqualTypeOf<'calm' | 'loud'>();
  expectTypeOf(id).toEqualTypeOf<string | undefined>();
  expectTypeOf(size).toEqualTypeOf<number>();
  return null;
}

const Legacy = Object.assign((_: { label: string; tone: string }) => null, {
  defaultProps: { tone: 'calm' },
  Item: Tag,
});
const Wrapped = withPropTypes(Legacy);

export const elements = [
  <Wrapped label="a" />,
  <Wrapped.Item label="a" />,
  // @ts-expect-error `label` has no default.
  <Wrapped tone="a" />,
];
