'use client';

import * as React from 'react';
import { isDisabledItem, propsOfItem, type Arrangement, type Item } from '../../core/choice/items.js';
import type { Options } from '../../core/type/plan.js';
import { nativeProps } from '../props.js';
import { Legend, Row, tiesOf, type Ties } from '../Row.js';
import type { ListProps } from './LoadChoices.js';
import { useArrangement } from './useArrangement.js';

interface ControlProps extends Arrangement, Pick<ListProps, 'props' | 'items' | 'isProvisional'> {
  native: Options;
  ties: Ties;
  hasDefault: boolean;
}

// React marks a select's default options only as it mounts, so a reset would go back to those. It does call a changed
// ref, and an option that has just been reset follows its new mark.
function markDefault(option: HTMLOptionElement | null): void {
  if (option && !option.defaultSelected) option.defaultSelected = true;
}

function unmarkDefault(option: HTMLOptionElement | null): void {
  if (option?.defaultSelected) option.defaultSelected = false;
}

function Select(control: ControlProps): React.ReactElement {
  const { props, native, ties, preferred, others, selected, hasDefault, isProvisional } = control;
  const { multiple, placeholder } = props;
  const texts = [...selected].map((item) => item.text);
  // Without its empty option, a select would show the first choice in place of an empty default.
  const hasEmptyOption = !multiple && (placeholder !== false || (hasDefault && selected.size === 0));

  function option(item: Item): React.ReactElement {
    const own = propsOfItem(props, item);
    return (
      <option
        key={`choice ${item.text}`}
        suppressHydrationWarning={isProvisional}
        {...own}
        value={item.text}
        disabled={isDisabledItem(props, item, selected)}
        ref={selected.has(item) ? markDefault : unmarkDefault}
      >
        {item.label}
      </option>
    );
  }

  return (
    <select
      name={props.name as string}
      required={!!props.required}
      disabled={!!props.disabled}
      multiple={!!multiple}
      defaultValue={texts.length === 0 ? undefined : multiple ? texts : texts[0]}
      {...native}
      {...ties}
    >
      {hasEmptyOption && <option value="">{typeof placeholder === 'string' ? placeholder : ''}</option>}
      <React.Fragment key={String(!!isProvisional)}>
        {preferred.map(option)}
        {preferred.length > 0 && others.length > 0 && <option disabled>──────────</option>}
        {others.map((row) =>
          'items' in row ? (
            <optgroup key={`group ${row.heading}`} label={row.heading}>
              {row.items.map(option)}
            </optgroup>
          ) : (
            option(row)
          ),
        )}
      </React.Fragment>
    </select>
  );
}

function Fieldset(control: ControlProps): React.ReactElement {
  const { props, items, native, ties, preferred, others, selected, hasDefault, isProvisional } = control;
  const { multiple, required, placeholder, defaultValue } = props;
  const { form, ...fieldsetProps } = native;
  const shared = {
    type: multiple ? 'checkbox' : 'radio',
    name: props.name as string,
    form: form as string | undefined,
    // On several checkboxes it would demand every one of them.
    required: !!required && (!multiple || new Set([...items, ...selected]).size === 1),
    disabled: !!props.disabled,
    'aria-invalid': ties['aria-invalid'],
  };

  function input(item: Item): React.ReactElement {
    const own = propsOfItem(props, item);
    return (
      <label key={`choice ${item.text}`} suppressHydrationWarning={isProvisional}>
        <input
          suppressHydrationWarning={isProvisional}
          {...own}
          {...shared}
          value={item.text}
          disabled={shared.disabled || isDisabledItem(props, item, selected)}
          defaultChecked={'checked' in own ? undefined : selected.has(item)}
        />
        {item.label}
      </label>
    );
  }

  return (
    <fieldset disabled={shared.disabled} {...fieldsetProps} {...ties}>
      <Legend props={props} />
      {!multiple && !required && typeof placeholder === 'string' && placeholder !== '' && (
        <label>
          <input {...shared} value="" defaultChecked={!hasDefault || defaultValue === ''} />
          {placeholder}
        </label>
      )}
      <React.Fragment key={String(!!isProvisional)}>
        {preferred.map(input)}
        {others.map((row) =>
          'items' in row ? (
            <fieldset key={`group ${row.heading}`}>
              <legend>{row.heading}</legend>
              {row.items.map(input)}
            </fieldset>
          ) : (
            input(row)
          ),
        )}
      </React.Fragment>
    </fieldset>
  );
}

/** A choice field's row, once its items are known. */
export function ChoiceList(list: ListProps): React.ReactElement {
  const { props, id, items, isProvisional } = list;
  const { defaultValue, expanded } = props;
  const arrangement = useArrangement(list);
  const ties = tiesOf(props, id);
  const Control = expanded ? Fieldset : Select;
  return (
    <Row props={props} id={id} labelFor={expanded ? undefined : ties.id}>
      <Control
        {...arrangement}
        props={props}
        items={items}
        native={nativeProps(list)}
        ties={ties}
        hasDefault={defaultValue !== undefined && defaultValue !== null}
        isProvisional={isProvisional}
      />
    </Row>
  );
}
