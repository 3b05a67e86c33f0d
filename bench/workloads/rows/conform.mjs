import { parseWithZod } from '@conform-to/zod/v4';
import { z } from 'zod';

const schema = z.object({
  email: z.email(),
  items: z
    .array(
      z.object({
        sku: z.string().trim().max(20),
        qty: z.number().int().min(1),
        price: z.number().min(0),
        gift: z.boolean().default(false),
      }),
    )
    .min(1)
    .max(1000),
});

export const nameOf = (row, key) => `items[${row}].${key}`;

export function parse(data) {
  const submission = parseWithZod(data, { schema });
  if (submission.status === 'success') return { values: submission.value };
  // A reply is what goes back to the form, as our failure does.
  return { errors: Object.keys(submission.reply().error).length };
}
