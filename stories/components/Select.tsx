import { useContext, type ComponentProps, type ReactElement } from 'react';
import { restOf, useResolvedProps } from 'react-options-resolver';
import { classes } from './classes.js';
import { attributesOf, ControlContext, controlOptions, type ControlProps } from './control.js';
import { Icon } from './Icon.js';

// prettier-ignore
export const selectOptions = controlOptions.extend('Select')
  .define('placeholder').allowedTypes('string').info('The text of an empty first choice. There is none unless given.')
  .end();

/** Its children are `<option>` elements. */
export interface SelectProps extends Omit<ComponentProps<'select'>, 'size'>, ControlProps {
  placeholder?: string;
}

export function Select(props: SelectProps): ReactElement {
  const resolved = useResolvedProps(selectOptions, props, { context: useContext(ControlContext) });
  const { className, style, children, ...rest } = restOf(selectOptions, resolved);
  return (
    <span className={classes('ds-input', 'ds-select', className)} style={style}>
      <select {...rest} {...attributesOf(resolved)}>
        {resolved.placeholder !== undefined && <option value="">{resolved.placeholder}</option>}
        {children}
      </select>
      {!rest.multiple && <Icon name="next" size={14} />}
    </span>
  );
}

Select.resolver = selectOptions;
