import type { ComponentProps, ReactElement, ReactNode } from 'react';
import { OptionsResolver, useResolvedProps } from 'react-options-resolver';
import { classes } from './classes.js';

/** An app adds its own variants here, for the compiler, and to its provider's `allow`, for the checks. */
export interface BadgeVariants {
  soft: true;
  solid: true;
}

export interface BadgeProps extends ComponentProps<'span'> {
  /** Its look. An app adds more with `allow`. */
  variant?: keyof BadgeVariants;
  /** Its text. */
  children?: ReactNode;
}

// The type takes whatever an app may add, so the values that are checked are written out.
export const badgeOptions = new OptionsResolver<BadgeProps>('Badge')
  .setDefault('variant', 'soft')
  .setAllowedValues('variant', ['soft', 'solid'])
  .allowRestProps();

export function Badge(props: BadgeProps): ReactElement {
  const { variant, className, ...rest } = useResolvedProps(badgeOptions, props);
  return <span {...rest} className={classes('ds-badge', className)} data-variant={variant} />;
}
