import type { ComponentPropsWithRef, ElementType, ReactElement, ReactNode } from 'react';
import { computed, OptionsResolver, restOf, useResolvedProps } from 'react-options-resolver';
import { classes } from './classes.js';

const elements = { title: 'h2', body: 'p', caption: 'small' } as const;

interface OwnProps<As> {
  /** Its size and weight. */
  variant?: keyof typeof elements;
  /** Greys it. */
  muted?: boolean;
  /** The tag or component to render. Follows `variant` unless given. */
  as?: As;
  /** Joined with its own. */
  className?: string;
  /** The text. */
  children?: ReactNode;
}

export type TextProps<As extends ElementType> = OwnProps<As> & Omit<ComponentPropsWithRef<As>, keyof OwnProps<As>>;

export const textOptions = new OptionsResolver<OwnProps<ElementType>>('Text')
  .setDefaults({ variant: 'body', muted: false })
  .setDefault(
    'as',
    computed(({ variant }) => elements[variant] ?? 'p'),
  )
  .allowRestProps();

export function Text<As extends ElementType = 'p'>(props: TextProps<As>): ReactElement {
  const resolved = useResolvedProps(textOptions, props);
  const Root: ElementType = resolved.as;
  const className = classes('ds-text', `ds-${resolved.variant}`, resolved.muted && 'ds-muted', resolved.className);
  return <Root {...restOf(textOptions, resolved)} className={className} />;
}
