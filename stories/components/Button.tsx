import type { AriaAttributes, CSSProperties, ReactElement } from 'react';
import { computed, OptionsResolver, withOptions, type OutputOf } from 'react-options-resolver';
import { Icon, iconNames } from './Icon.js';

// prettier-ignore
export const buttonOptions = new OptionsResolver('Button')
  .define('label').required().allowedTypes('string').info('What the button does.')
  .define('variant').default('solid').allowedValues('solid', 'outline', 'ghost').info('How much it stands out.')
  .define('tone').default('accent').allowedValues('accent', 'neutral', 'danger').info('Its colour.')
  .define('size').default('md').allowedValues('sm', 'md', 'lg').info('Its height and text size.')
  .define('icon').allowedValues(...iconNames).info('Shown before the label.')
  .define('iconSize').allowedTypes('int').info('In pixels. Follows `size` unless given.')
  .default(computed((options) => (options.size === 'lg' ? 20 : 16)))
  .define('disabled').default(false).allowedTypes('bool').info('Greys it out and blocks clicks.')
  .define('href').allowedTypes('string').info('Makes it a link.')
  .define('className').allowedTypes('string').info('Joined with the class names that providers give.')
  .end()
  .setDefined<{ style: CSSProperties; onClick: () => void }>(['style', 'onClick'])
  .setAllowedTypes('style', 'object').setInfo('style', 'Merged with the styles that providers give.')
  .setAllowedTypes('onClick', 'function').setInfo('onClick', 'Called at each click.')
  .setAlias('text', 'label').setDeprecated('text', 'acme-ui', '2.0').setInfo('text', 'The old name of `label`.')
  .addRule(({ href, onClick }) => (href && onClick ? 'Give `href` or `onClick`, not both.' : undefined));

// `aria-*` and `data-*` need no declaration.
type ButtonViewProps = OutputOf<typeof buttonOptions> & AriaAttributes & { iconOnly?: boolean };

export function ButtonView(props: ButtonViewProps): ReactElement {
  const { label, variant, tone, size, icon, iconSize, iconOnly, disabled, href, className, onClick, ...rest } = props;
  const shared = {
    className: ['ds-button', `ds-${variant}`, `ds-${tone}`, `ds-${size}`, className].filter(Boolean).join(' '),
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

export const Button = withOptions(ButtonView, buttonOptions);
Button.displayName = 'Button';
