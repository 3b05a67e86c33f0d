import {
  checkboxType,
  countryType,
  dateType,
  defineFields,
  emailType,
  fileType,
  groupType,
  hiddenType,
  integerType,
  listType,
  numberType,
  textareaType,
  textType,
} from 'react-options-resolver/fields/core';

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

export type CheckoutResult = Awaited<ReturnType<typeof checkout.parse>>;

/** What a server would do: parse, and then check what only it knows. */
export async function placeOrder(data: FormData): Promise<CheckoutResult> {
  const result = await checkout.parse(data);
  if (!result.ok) return result;
  const soldOut = result.values.items.findIndex(({ sku }) => sku === 'POT-9');
  return soldOut < 0 ? result : checkout.fail(data, { [`items.${soldOut}.sku`]: 'This article is sold out.' });
}
