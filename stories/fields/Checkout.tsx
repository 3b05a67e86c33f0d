import { useRef } from 'react';
import { flushSync } from 'react-dom';
import { GroupField, HiddenField, ListField } from 'react-options-resolver/fields';
import { Button } from '../components/Button.js';
import { checkout, placeOrder, type CheckoutResult } from './checkoutForm.js';
import { builtInFields, designSystemFields } from './fieldKits.js';
import { printValues } from './printValues.js';
import { useRows } from './useRows.js';
import { useSubmission } from './useSubmission.js';

const kits = { 'built-in': builtInFields, 'design system': designSystemFields };

interface CheckoutProps {
  /** Whose inputs draw the fields. */
  inputs?: keyof typeof kits;
  /** What to show before any submission, as a server does in its answer to a POST. */
  initialResult?: CheckoutResult;
  /** An address for a plain POST, in place of the action. */
  postTo?: string;
}

function Items({ fields, result }: { fields: typeof builtInFields; result: CheckoutResult | undefined }) {
  const { TextField, IntegerField } = fields;
  const { rows, add, remove } = useRows(checkout.rows('items', result), result);
  const list = useRef<HTMLFieldSetElement>(null);

  /** Changes the rows, and keeps the focus in the list. */
  function edit(change: () => void, selector: string) {
    flushSync(change);
    list.current?.querySelector<HTMLElement>(selector)?.focus();
  }

  return (
    <ListField {...checkout.props('items', result)} ref={list} className="ds-section">
      {rows.map((row, position) => (
        <GroupField
          key={row}
          {...checkout.props(`items.${row}`, result)}
          className="ds-item"
          aria-label={`Item ${position + 1}`}
        >
          <TextField {...checkout.props(`items.${row}.sku`, result)} />
          <IntegerField {...checkout.props(`items.${row}.qty`, result)} />
          <Button
            variant="ghost"
            aria-label={`Remove item ${position + 1}`}
            onClick={() => edit(() => remove(row), ':scope > button')}
            label="Remove"
          />
        </GroupField>
      ))}
      <Button variant="outline" onClick={() => edit(add, ':scope > :has(+ button) input')} label="Add an item" />
    </ListField>
  );
}

/** Shows the values of an accepted order. */
export function Checkout({ inputs = 'built-in', initialResult, postTo }: CheckoutProps) {
  const fields = kits[inputs];
  const { CheckboxField, CountryField, DateField, EmailField, FileField, NumberField, TextareaField, TextField } =
    fields;
  const { result, formProps, submitProps } = useSubmission(placeOrder, initialResult);
  const post = postTo && { action: postTo, method: 'post', encType: 'multipart/form-data' };
  const fileNote = result?.ok === false && {
    help: 'A file is not kept after an error. If you had chosen one, choose it again.',
  };
  return (
    <form className="ds-form ds-card" {...formProps} {...post}>
      <h2>Checkout</h2>
      <HiddenField {...checkout.props('cart', result)} />
      <div className="ds-pair">
        <EmailField {...checkout.props('email', result)} autoComplete="email" />
        <DateField {...checkout.props('delivery', result)} />
      </div>
      <GroupField {...checkout.props('address', result)} className="ds-section">
        <div className="ds-pair">
          <TextField {...checkout.props('address.street', result)} autoComplete="street-address" />
          <CountryField {...checkout.props('address.country', result)} autoComplete="country" />
        </div>
      </GroupField>
      <Items fields={fields} result={result} />
      <CheckboxField {...checkout.props('business', result)} />
      <div className="ds-pair">
        <TextField {...checkout.props('vat', result)} />
        <NumberField {...checkout.props('tip', result)} />
      </div>
      <FileField {...checkout.props('purchaseOrder', result)} {...fileNote} />
      <TextareaField {...checkout.props('notes', result)} rows={3} />
      <CheckboxField {...checkout.props('newsletter', result)} />
      <CheckboxField {...checkout.props('terms', result)} />
      <button className="ds-button ds-solid" {...submitProps}>
        Place the order
      </button>
      <output>{result?.ok && printValues(result.values)}</output>
    </form>
  );
}
