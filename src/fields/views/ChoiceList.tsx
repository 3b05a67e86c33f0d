'use client';

import * as React from 'react';
import type { Options } from '../core/behavior.js';
import { callOption } from '../core/choice/choiceList.js';
import { findItems, groupItems, type Group, type Item } from './items.js';
import type { ListProps } from './LoadChoices.js';
import { asObject, nativeProps } from './props.js';
import { isShown, Row, slotOf, tiesOf, type Ties } from './Row.js';

interface ChoiceListProps extends ListProps {
  /** Set while hydrating markup that may list other items, until they are rendered afresh. */
  isProvisional?: boolean;
}

interface ControlProps {
  props: Options;
  native: Options;
  ties: Ties;
  preferred: readonly Item[];
  others: readonly (Item | Group)[];
  selected: ReadonlySet<Item>;
  hasDefault: boolean;
  isProvisional: boolean | undefined;
}

function propsOfItem({ choiceProps }: Options, item: Item): Options {
  return asObject(callOption(choiceProps, item.value) ?? choiceProps);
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
  // Without its empty option, a select would show the first choice in place of an unknown default.
  const hasEmptyOption = !multiple && (placeholder !== false || (hasDefault && selected.size === 0));

  function option(item: Item): React.ReactElement {
    const own = propsOfItem(props, item);
    return (
      <option
        key={`choice ${item.text}`}
        suppressHydrationWarning={isProvisional}
        {...own}
        value={item.text}
        disabled={item.disabled || !!own.disabled}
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
  const { props, native, ties, preferred, others, selected, hasDefault, isProvisional } = control;
  const { multiple, required, placeholder, label, defaultValue } = props;
  const { form, ...fieldsetProps } = native;
  const shared = {
    type: multiple ? 'checkbox' : 'radio',
    name: props.name as string,
    form: form as string | undefined,
    // On checkboxes it would demand every one of them.
    required: !!required && !multiple,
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
          disabled={shared.disabled || item.disabled || !!own.disabled}
          defaultChecked={'checked' in own ? undefined : selected.has(item)}
        />
        {item.label}
      </label>
    );
  }

  return (
    <fieldset disabled={shared.disabled} {...fieldsetProps} {...ties}>
      {isShown(label) && <legend {...slotOf(props, 'label')}>{label as React.ReactNode}</legend>}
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
export function ChoiceList({ type, props, id, items, isProvisional }: ChoiceListProps): React.ReactElement {
  const { defaultValue, preferredChoices, choiceValue, multiple, expanded } = props;
  const hasDefault = defaultValue !== undefined && defaultValue !== null;
  const defaults = multiple && Array.isArray(defaultValue) ? defaultValue : hasDefault ? [defaultValue] : [];
  const preferred = findItems(Array.isArray(preferredChoices) ? preferredChoices : [], items, choiceValue);
  const ties = tiesOf(props, id);
  const Control = expanded ? Fieldset : Select;
  return (
    <Row props={props} id={id} labelFor={expanded ? undefined : ties.id}>
      <Control
        props={props}
        native={nativeProps({ type, props })}
        ties={ties}
        preferred={[...preferred]}
        others={groupItems(items.filter((item) => !preferred.has(item)))}
        selected={findItems(defaults, items, choiceValue)}
        hasDefault={hasDefault}
        isProvisional={isProvisional}
      />
    </Row>
  );
}
