import type { AriaAttributes, CSSProperties, ReactElement } from 'react';
import { computed, OptionsResolver, useResolvedProps, type OutputOf } from 'react-options-resolver';
import { classes } from './classes.js';
import { Icon, type IconName } from './Icon.js';

export interface ButtonProps extends AriaAttributes {
  /** What the button does. */
  label: string;
  /** How much it stands out. */
  variant?: 'solid' | 'outline' | 'ghost';
  /** Its colour. */
  tone?: 'accent' | 'neutral' | 'danger';
  /** Its height and text size. */
  size?: 'sm' | 'md' | 'lg';
  /** Shown before the label. */
  icon?: IconName;
  /** In pixels. Follows `size` unless given. */
  iconSize?: number;
  /** Greys it out and blocks clicks. */
  disabled?: boolean;
  /** Makes it a link. */
  href?: string;
  /** Joined with the class names that providers give. */
  className?: string;
  /** Merged with the styles that providers give. */
  style?: CSSProperties;
  /** Called at each click. */
  onClick?: () => void;
  /**
   * The old name of `label`.
   * @deprecated
   */
  text?: string;
}

// The chain says what a type cannot: defaults, a whole number, an old name and a rule.
export const buttonOptions = new OptionsResolver<ButtonProps>('Button')
  .setDefaults({ variant: 'solid', tone: 'accent', size: 'md', disabled: false })
  .setDefault(
    'iconSize',
    computed(({ size }) => (size === 'lg' ? 20 : 16)),
  )
  .setAllowedTypes('iconSize', 'int')
  .setAlias('text', 'label')
  .addRule(({ href, onClick }) => (href && onClick ? 'Give `href` or `onClick`, not both.' : undefined));

export function ButtonView(props: OutputOf<typeof buttonOptions> & { iconOnly?: boolean }): ReactElement {
  const { label, variant, tone, size, icon, iconSize, iconOnly, disabled, href, className, onClick, ...rest } = props;
  const shared = {
    className: classes('ds-button', `ds-${variant}`, `ds-${tone}`, `ds-${size}`, className),
    ...(iconOnly && { 'aria-label': label, title: label }),
    ...rest,
  };
  const content = (
    <>
      {icon && <Icon name={icon} size={iconSize} />}
      {!iconOnly && label}
    </>
  );
  return href && !disabled ? (
    <a {...shared} href={href}>
      {content}
    </a>
  ) : (
    <button {...shared} type="button" disabled={disabled} onClick={onClick}>
      {content}
    </button>
  );
}

export function Button(props: ButtonProps): ReactElement {
  return <ButtonView {...useResolvedProps(buttonOptions, props)} />;
}
