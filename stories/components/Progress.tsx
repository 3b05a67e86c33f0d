import type { ComponentProps, ReactElement } from 'react';
import { OptionsResolver, restOf, useResolvedProps } from 'react-options-resolver';
import { classes } from './classes.js';

export interface ProgressProps extends Omit<ComponentProps<'label'>, 'children'> {
  /** What is under way. */
  label: string;
  /** How much is done. */
  value?: number;
  /** How much there is to do. */
  max?: number;
}

// The hook needs the inferred type, which `isolatedDeclarations` lets no export have. So the export is annotated.
// prettier-ignore
const options = new OptionsResolver<ProgressProps>('Progress')
  .define('label').required().allowedTypes('string').info('What is under way.')
  .define('value').default(0).allowedTypes('number').info('How much is done.')
  .define('max').default(100).allowedTypes('number').allowedValues((max) => max > 0).info('How much there is to do.')
  .end()
  .allowRestProps();
export const progressOptions: OptionsResolver<ProgressProps> = options;

export function Progress(props: ProgressProps): ReactElement {
  const resolved = useResolvedProps(options, props);
  const { label, value, max, className } = resolved;
  return (
    <label {...restOf(options, resolved)} className={classes('ds-progress', className)}>
      {label}
      <span>{Math.round((100 * value) / max)}%</span>
      <progress value={value} max={max} />
    </label>
  );
}
