import type { ComponentProps, ReactElement } from 'react';
import { OptionsResolver, restOf, useResolvedProps } from 'react-options-resolver';
import { classes } from './classes.js';

// prettier-ignore
export const badgeOptions = new OptionsResolver('Badge')
  .define('variant').default('soft').allowedValues('soft', 'solid').info('Its look. An app adds more with `allow`.')
  .end()
  .allowRestProps();

/** An app adds its own variants here, for the compiler, and to its provider's `allow`, for the checks. */
export interface BadgeVariants {
  soft: true;
  solid: true;
}

export interface BadgeProps extends ComponentProps<'span'> {
  variant?: keyof BadgeVariants;
}

export function Badge(props: BadgeProps): ReactElement {
  const resolved = useResolvedProps(badgeOptions, props);
  const className = classes('ds-badge', resolved.className);
  return <span {...restOf(badgeOptions, resolved)} className={className} data-variant={resolved.variant} />;
}

Badge.resolver = badgeOptions;
