import { useActionState } from 'react';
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
  useForm,
} from 'react-options-resolver/fields';
import { Button } from '../components/Button.js';
import { builtInFields, designSystemFields } from './fieldKits.js';
import { printValues } from './printValues.js';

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

// A new page cannot hold a file.
const FILE_IS_GONE = 'A PDF of up to 1 MB. If you had chosen one, choose it again.';

interface CheckoutProps {
  /** Whose inputs draw the fields. */
  inputs?: keyof typeof kits;
  /** What to show before any submission, as a server does in its answer to a POST. */
  initialResult?: CheckoutResult;
  /** An address for a plain POST, in place of the action. */
  postTo?: string;
}

/** Shows the values of an accepted order. */
export function Checkout({ inputs = 'built-in', initialResult, postTo }: CheckoutProps) {
  const { CheckboxField, CountryField, DateField, EmailField, FileField } = kits[inputs];
  const { IntegerField, NumberField, TextareaField, TextField } = kits[inputs];
  const [result, action] = useActionState((_: unknown, data: FormData) => placeOrder(data), initialResult);
  const form = useForm(checkout, { result });
  const target = postTo ? { action: postTo, method: 'post', encType: 'multipart/form-data' } : { action };
  return (
    <form {...form.formProps} {...target} className="ds-form ds-card">
      <h2>Checkout</h2>
      <p>Fields with a * are required.</p>
      <HiddenField {...form.props('cart')} />
      <div className="ds-pair">
        <EmailField {...form.props('email')} autoComplete="email" />
        <DateField {...form.props('delivery')} />
      </div>
      <GroupField {...form.props('address')} className="ds-section">
        <div className="ds-pair">
          <TextField {...form.props('address.street')} autoComplete="street-address" />
          <CountryField {...form.props('address.country')} autoComplete="country" />
        </div>
      </GroupField>
      <ListField {...form.props('items')} className="ds-section">
        {form.rows('items').map((row, position) => (
          <GroupField key={row} {...form.props(`items.${row}`)} className="ds-item" aria-label={`Item ${position + 1}`}>
            <TextField {...form.props(`items.${row}.sku`)} />
            <IntegerField {...form.props(`items.${row}.qty`)} />
            <div className="ds-item-buttons">
              <Button
                variant="ghost"
                label="Move up"
                aria-label={`Move up item ${position + 1}`}
                disabled={position === 0}
                onClick={() => form.moveRow('items', row, position - 1)}
              />
              <Button
                variant="ghost"
                label="Remove"
                aria-label={`Remove item ${position + 1}`}
                disabled={!form.canRemoveRow('items')}
                onClick={() => form.removeRow('items', row)}
              />
            </div>
          </GroupField>
        ))}
        <Button
          variant="outline"
          label="Add an item"
          disabled={!form.canAddRow('items')}
          onClick={() => form.addRow('items')}
        />
      </ListField>
      <CheckboxField {...form.props('business')} />
      <div className="ds-pair">
        <TextField {...form.props('vat')} />
        <NumberField {...form.props('tip')} />
      </div>
      <FileField {...form.props('purchaseOrder')} {...(postTo && result?.ok === false && { help: FILE_IS_GONE })} />
      <TextareaField {...form.props('notes')} rows={3} />
      <CheckboxField {...form.props('newsletter')} />
      <CheckboxField {...form.props('terms')} />
      <button className="ds-button ds-solid">Place the order</button>
      <output>{result?.ok && printValues(result.values)}</output>
    </form>
  );
}
