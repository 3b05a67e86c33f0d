import { useRef } from 'react';
import { flushSync } from 'react-dom';
import {
  checkboxType,
  countryType,
  dateType,
  defineFields,
  emailType,
  fileType,
  GroupField,
  groupType,
  HiddenField,
  hiddenType,
  integerType,
  ListField,
  listType,
  numberType,
  textareaType,
  textType,
} from 'react-options-resolver/fields';
import { Button } from '../components/Button.js';
import { builtInFields, designSystemFields } from './fieldKits.js';
import { printValues } from './printValues.js';
import { useRows } from './useRows.js';
import { useSubmission } from './useSubmission.js';

export const checkout = defineFields(
  {
    cart: hiddenType({ required: true, defaultValue: 'c-1042' }),
    email: emailType({ required: true }),
    delivery: dateType({ label: 'Delivery day', required: true, min: '2030-01-01', help: 'From 2030 on.' }),
    address: groupType({
      fields: {
        street: textType({ required: true }),
        country: countryType({ required: true }),
      },
    }),
    items: listType({
      field: groupType({
        label: false,
        fields: {
          sku: textType({ label: 'Article', required: true }),
          qty: integerType({ label: 'Quantity', required: true, min: 1, defaultValue: 1 }),
        },
      }),
      min: 1,
      max: 5,
      defaultValue: [{ sku: 'TEA-1', qty: 2 }, { sku: 'CUP-4' }],
      help: 'Up to five. The article POT-9 is sold out.',
    }),
    business: checkboxType({ label: 'I order for a business' }),
    vat: textType({ label: 'VAT number' }),
    tip: numberType({ min: 0, scale: 2, help: 'In euros, such as 2.50.' }),
    purchaseOrder: fileType({
      accept: '.pdf',
      maxSize: 1_000_000,
      help: 'A PDF of up to 1 MB.',
      messages: { too_big: 'Choose a file of at most 1 MB.' },
    }),
    notes: textareaType({ maxLength: 500, help: 'Up to 500 characters.' }),
    newsletter: checkboxType({ label: 'Send me the newsletter', defaultValue: true }),
    terms: checkboxType({ label: 'I accept the terms', required: true, messages: { required: 'Accept the terms.' } }),
  },
  { validate: ({ business, vat }) => (business && !vat ? { vat: 'A business needs a VAT number.' } : undefined) },
);

type CheckoutResult = Awaited<ReturnType<typeof checkout.parse>>;

/** What a server would do: parse, and then check what only it knows. */
export async function placeOrder(data: FormData): Promise<CheckoutResult> {
  const result = await checkout.parse(data);
  if (!result.ok) return result;
  const soldOut = result.values.items.findIndex(({ sku }) => sku === 'POT-9');
  return soldOut < 0 ? result : checkout.fail(data, { [`items.${soldOut}.sku`]: 'This article is sold out.' });
}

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
