import { useContext, type ComponentProps, type ReactElement } from 'react';
import { useResolvedProps } from 'react-options-resolver';
import { classes } from './classes.js';
import { attributesOf, ControlContext, controlOptions, type ControlProps, type Native } from './control.js';
import { Icon } from './Icon.js';

/** Its children are `<option>` elements. */
export interface SelectProps extends Native<ComponentProps<'select'>>, ControlProps {
  /** The text of an empty first choice. There is none unless given. */
  placeholder?: string;
}

export const selectOptions = controlOptions.extend<SelectProps>('Select');

export function Select(props: SelectProps): ReactElement {
  const context = useContext(ControlContext);
  const { placeholder, className, style, children, ...rest } = useResolvedProps(selectOptions, props, { context });
  return (
    <span className={classes('ds-input', 'ds-select', className)} style={style}>
      <select {...attributesOf(rest)}>
        {placeholder !== undefined && <option value="">{placeholder}</option>}
        {children}
      </select>
      {!rest.multiple && <Icon name="next" size={14} />}
    </span>
  );
}
