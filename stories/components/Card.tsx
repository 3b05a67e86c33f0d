import type { ComponentProps, ReactElement } from 'react';
import { OptionsResolver, restOf, useResolvedProps } from 'react-options-resolver';
import { twMerge } from 'tailwind-merge';

// A default is never merged, so the card's own classes come from a normalizer.
// prettier-ignore
export const cardOptions = new OptionsResolver('Card')
  .define('className').default('').allowedTypes('string').info('Utility classes. Of two that clash, the higher stays.')
  .normalize((_options, className) => twMerge('ds-surface rounded-xl p-6', className))
  .end()
  .setMerger('className', twMerge)
  .allowRestProps();

export function Card(props: ComponentProps<'div'>): ReactElement {
  const resolved = useResolvedProps(cardOptions, props);
  return <div {...restOf(cardOptions, resolved)} className={resolved.className} />;
}

Card.resolver = cardOptions;
