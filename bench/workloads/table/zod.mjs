import * as z from 'zod';

export function declare() {
  const column = z
    .strictObject({
      field_0: z.string(),
      header_0: z.string().optional(),
      width_0: z.number().default(100),
      align_0: z.enum(['left', 'center', 'right']).default('left'),
      sortable_0: z.boolean().default(false),
      format_0: z.custom((value) => typeof value === 'function').optional(),
    })
    .transform((entry) => {
      entry.header_0 ??= entry.field_0;
      return entry;
    });
  return z.strictObject({
    caption_0: z.string(),
    density_0: z.enum(['compact', 'normal']).default('normal'),
    striped_0: z.boolean().default(false),
    pagination_0: z.strictObject({ page_0: z.number().default(1), pageSize_0: z.number().default(25) }).prefault({}),
    sorting_0: z
      .strictObject({ by_0: z.string().optional(), direction_0: z.enum(['asc', 'desc']).default('asc') })
      .prefault({}),
    columns_0: z.array(column).default([]),
  });
}

export function define() {
  const schema = declare();
  return (input) => schema.parse(input);
}
