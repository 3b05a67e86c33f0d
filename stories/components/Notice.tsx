import type { ComponentProps, MouseEventHandler, ReactElement } from 'react';
import {
  chainHandlers,
  mergeClassNames,
  mergeSlotProps,
  OptionsResolver,
  restOf,
  useResolvedProps,
} from 'react-options-resolver';
import { classes } from './classes.js';
import { Icon } from './Icon.js';

// prettier-ignore
export const noticeOptions = new OptionsResolver('Notice')
  .define('heading').required().allowedTypes('string').info('Its first line.')
  .define('tone').default('accent').allowedValues('accent', 'danger').info('Its colour.')
  .define('classNames').allowedTypes('object').info('For `heading` and `body`. Joined with those of a theme.')
  .define('slotProps').allowedTypes('object').info('For `close`: props, or a function of the tone. Merged likewise.')
  .define('onClose').allowedTypes('function').info('Shows a close button. A theme’s handler runs after this one.')
  .end()
  .setMerger('classNames', mergeClassNames)
  .setMerger('slotProps', mergeSlotProps)
  .setMerger('onClose', chainHandlers)
  .allowRestProps();

type Tone = 'accent' | 'danger';
type CloseProps = Omit<ComponentProps<'button'>, 'onClick'>;

export interface NoticeProps extends ComponentProps<'section'> {
  heading: string;
  tone?: Tone;
  classNames?: { heading?: string; body?: string };
  slotProps?: { close?: CloseProps | ((state: { tone: Tone }) => CloseProps) };
  onClose?: MouseEventHandler;
}

export function Notice(props: NoticeProps): ReactElement {
  const resolved = useResolvedProps(noticeOptions, props);
  const { heading, tone, classNames, slotProps, onClose, className, children } = resolved;
  const close = typeof slotProps?.close === 'function' ? slotProps.close({ tone }) : slotProps?.close;
  return (
    <section {...restOf(noticeOptions, resolved)} className={classes('ds-notice', `ds-${tone}`, className)}>
      <strong className={classNames?.heading}>{heading}</strong>
      <div className={classNames?.body}>{children}</div>
      {onClose && (
        <button type="button" aria-label="Close" {...close} onClick={onClose}>
          <Icon name="plus" />
        </button>
      )}
    </section>
  );
}

Notice.resolver = noticeOptions;
