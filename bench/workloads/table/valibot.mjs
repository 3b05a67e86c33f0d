import * as v from 'valibot';

export function define() {
  const column = v.pipe(
    v.strictObject({
      field_0: v.string(),
      header_0: v.optional(v.string()),
      width_0: v.optional(v.number(), 100),
      align_0: v.optional(v.picklist(['left', 'center', 'right']), 'left'),
      sortable_0: v.optional(v.boolean(), false),
      format_0: v.optional(v.function()),
    }),
    v.transform((entry) => {
      entry.header_0 ??= entry.field_0;
      return entry;
    }),
  );
  const schema = v.strictObject({
    caption_0: v.string(),
    density_0: v.optional(v.picklist(['compact', 'normal']), 'normal'),
    striped_0: v.optional(v.boolean(), false),
    pagination_0: v.optional(
      v.strictObject({ page_0: v.optional(v.number(), 1), pageSize_0: v.optional(v.number(), 25) }),
      {},
    ),
    sorting_0: v.optional(
      v.strictObject({ by_0: v.optional(v.string()), direction_0: v.optional(v.picklist(['asc', 'desc']), 'asc') }),
      {},
    ),
    columns_0: v.optional(v.array(column), []),
  });
  return (input) => v.parse(schema, input);
}
