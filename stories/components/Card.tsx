import type { ComponentProps, ReactElement, ReactNode } from 'react';
import { OptionsResolver, useResolvedProps } from 'react-options-resolver';
import { twMerge } from 'tailwind-merge';

export interface CardProps extends ComponentProps<'div'> {
  /** Utility classes. Of two that clash, the higher stays. */
  className?: string;
  /** Its contents. */
  children?: ReactNode;
}

export const cardOptions = new OptionsResolver<CardProps>('Card').setMerger('className', twMerge).allowRestProps();

export function Card(props: CardProps): ReactElement {
  const { className, ...rest } = useResolvedProps(cardOptions, props);
  return <div {...rest} className={twMerge('ds-surface rounded-xl p-6', className)} />;
}
