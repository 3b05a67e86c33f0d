import type { ComponentProps, MouseEventHandler, ReactElement, ReactNode } from 'react';
import {
  chainHandlers,
  mergeClassNames,
  mergeSlotProps,
  OptionsResolver,
  useResolvedProps,
} from 'react-options-resolver';
import { classes } from './classes.js';
import { Icon } from './Icon.js';

type Tone = 'accent' | 'danger';
type CloseProps = Omit<ComponentProps<'button'>, 'onClick'>;

export interface NoticeProps extends ComponentProps<'section'> {
  /** Its first line. */
  heading: string;
  /** Its colour. */
  tone?: Tone;
  /** Joined with those of a theme. */
  classNames?: {
    /** For the first line. */
    heading?: string;
    /** For the rest. */
    body?: string;
  };
  /** Merged with those of a theme. */
  slotProps?: {
    /** For the close button: props, or a function of the tone. */
    close?: CloseProps | ((state: { tone: Tone }) => CloseProps);
  };
  /** Shows a close button. A theme’s handler runs after this one. */
  onClose?: MouseEventHandler;
  /** Its body. */
  children?: ReactNode;
}

export const noticeOptions = new OptionsResolver<NoticeProps>('Notice')
  .setDefault('tone', 'accent')
  .setMerger('classNames', mergeClassNames)
  .setMerger('slotProps', mergeSlotProps)
  .setMerger('onClose', chainHandlers)
  .allowRestProps();

export function Notice(props: NoticeProps): ReactElement {
  const resolved = useResolvedProps(noticeOptions, props);
  const { heading, tone, classNames, slotProps, onClose, className, children, ...rest } = resolved;
  const close = typeof slotProps?.close === 'function' ? slotProps.close({ tone }) : slotProps?.close;
  return (
    <section {...rest} className={classes('ds-notice', `ds-${tone}`, className)}>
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
