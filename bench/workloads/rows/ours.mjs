import {
  checkboxType,
  defineFields,
  emailType,
  groupType,
  integerType,
  listType,
  numberType,
  textType,
} from 'react-options-resolver/fields/core';

const form = defineFields({
  email: emailType({ required: true }),
  items: listType({
    field: groupType({
      fields: {
        sku: textType({ required: true, maxLength: 20 }),
        qty: integerType({ required: true, min: 1 }),
        price: numberType({ required: true, min: 0 }),
        gift: checkboxType(),
      },
    }),
    min: 1,
  }),
});

export const nameOf = (row, key) => `items.${row}.${key}`;

export async function parse(data) {
  const result = await form.parse(data);
  return result.ok ? { values: result.values } : { errors: Object.keys(result.errors).length };
}
