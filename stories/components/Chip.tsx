import type { ComponentProps, ReactElement } from 'react';
import { OptionsResolver, useResolvedProps } from 'react-options-resolver';
import { classes } from './classes.js';

interface LinkProps extends Omit<ComponentProps<'a'>, 'children'> {
  /** Makes it a link. Without this it is a button. */
  href: string;
}

interface ButtonProps extends Omit<ComponentProps<'button'>, 'children'> {
  href?: undefined;
}

export type ChipProps = (LinkProps | ButtonProps) & {
  /** Its text. */
  label: string;
};

export const chipOptions = new OptionsResolver<ChipProps>('Chip').allowRestProps();

export function Chip(props: ChipProps): ReactElement {
  const { label, className, ...rest } = useResolvedProps(chipOptions, props);
  const own = { className: classes('ds-chip', className), children: label };
  return rest.href === undefined ? <button type="button" {...rest} {...own} /> : <a {...rest} {...own} />;
}
