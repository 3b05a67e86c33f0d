import type { ComponentProps, ReactElement } from 'react';
import { OptionsResolver, useResolvedProps } from 'react-options-resolver';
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
const options = new OptionsResolver<ProgressProps>('Progress')
  .setDefaults({ value: 0, max: 100 })
  .setAllowedValues('max', (max) => max > 0)
  .allowRestProps();
export const progressOptions: OptionsResolver<ProgressProps> = options;

export function Progress(props: ProgressProps): ReactElement {
  const { label, value, max, className, ...rest } = useResolvedProps(options, props);
  return (
    <label {...rest} className={classes('ds-progress', className)}>
      {label}
      <span>{Math.round((100 * value) / max)}%</span>
      <progress value={value} max={max} />
    </label>
  );
}
