import type { AriaAttributes, ReactElement } from 'react';
import { useResolvedProps, type InputOf } from 'react-options-resolver';
import { buttonOptions, ButtonView } from './Button.js';

// prettier-ignore
export const iconButtonOptions = buttonOptions.extend('IconButton')
  .setRequired('icon').setInfo('icon', 'All that the button shows.')
  .setInfo('label', 'Its tooltip, and its name for screen readers.')
  .setDefault('variant', 'ghost')
  .setDefault('tone', 'neutral')
  .define('shape').default('square').allowedValues('square', 'round').info('The shape of its outline.')
  .end();

export function IconButton(props: InputOf<typeof iconButtonOptions> & AriaAttributes): ReactElement {
  const { shape, className = '', ...button } = useResolvedProps(iconButtonOptions, props);
  return <ButtonView {...button} iconOnly className={`ds-${shape} ${className}`.trim()} />;
}

// Storybook looks here. `withOptions` would have set it.
IconButton.resolver = iconButtonOptions;
