import type { ComponentProps, ReactElement } from 'react';
import { OptionsResolver, restOf, useResolvedProps } from 'react-options-resolver';
import { classes } from './classes.js';

// prettier-ignore
export const chipOptions = new OptionsResolver('Chip')
  .define('label').required().allowedTypes('string').info('Its text.')
  .define('href').allowedTypes('string').info('Makes it a link. Without this it is a button.')
  .end()
  .allowRestProps();

type LinkProps = Omit<ComponentProps<'a'>, 'children'> & { href: string };
type ButtonProps = Omit<ComponentProps<'button'>, 'children'> & { href?: undefined };
export type ChipProps = { label: string } & (LinkProps | ButtonProps);

export function Chip(props: ChipProps): ReactElement {
  const resolved = useResolvedProps(chipOptions, props);
  const own = { className: classes('ds-chip', resolved.className), children: resolved.label };
  return resolved.href === undefined ? (
    <button type="button" {...restOf(chipOptions, resolved)} {...own} />
  ) : (
    <a {...restOf(chipOptions, resolved)} {...own} href={resolved.href} />
  );
}

Chip.resolver = chipOptions;
