import type { ComponentPropsWithRef, ElementType, ReactElement } from 'react';
import { computed, OptionsResolver, restOf, useResolvedProps } from 'react-options-resolver';
import { classes } from './classes.js';

const elements = { title: 'h2', body: 'p', caption: 'small' };

// prettier-ignore
export const textOptions = new OptionsResolver('Text')
  .define('variant').default('body').allowedValues('title', 'body', 'caption').info('Its size and weight.')
  .define('muted').default(false).allowedTypes('bool').info('Greys it.')
  .define('as').allowedTypes('elementType').info('The tag or component to render. Follows `variant` unless given.')
  .default(computed(({ variant }) => (elements[variant] ?? 'p') as ElementType))
  .end()
  .allowRestProps();

interface OwnProps<As> {
  as?: As;
  variant?: keyof typeof elements;
  muted?: boolean;
  className?: string;
}

export type TextProps<As extends ElementType> = OwnProps<As> & Omit<ComponentPropsWithRef<As>, keyof OwnProps<As>>;

export function Text<As extends ElementType = 'p'>(props: TextProps<As>): ReactElement {
  const resolved = useResolvedProps(textOptions, props);
  const Root: ElementType = resolved.as;
  const className = classes('ds-text', `ds-${resolved.variant}`, resolved.muted && 'ds-muted', resolved.className);
  return <Root {...restOf(textOptions, resolved)} className={className} />;
}

Text.resolver = textOptions;
