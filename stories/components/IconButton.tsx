import type { ReactElement } from 'react';
import { useResolvedProps } from 'react-options-resolver';
import { buttonOptions, ButtonView, type ButtonProps } from './Button.js';
import { classes } from './classes.js';
import type { IconName } from './Icon.js';

export interface IconButtonProps extends ButtonProps {
  /** All that the button shows. */
  icon: IconName;
  /** Its tooltip, and its name for screen readers. */
  label: string;
  /** The shape of its outline. */
  shape?: 'square' | 'round';
}

export const iconButtonOptions = buttonOptions
  .extend<IconButtonProps>('IconButton')
  .setDefaults({ variant: 'ghost', tone: 'neutral', shape: 'square' });

export function IconButton(props: IconButtonProps): ReactElement {
  const { shape, className, ...button } = useResolvedProps(iconButtonOptions, props);
  return <ButtonView {...button} iconOnly className={classes(`ds-${shape}`, className)} />;
}
