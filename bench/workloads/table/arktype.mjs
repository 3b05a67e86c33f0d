import { type } from 'arktype';

export function define() {
  const column = type({
    '+': 'reject',
    field_0: 'string',
    'header_0?': 'string',
    width_0: 'number = 100',
    align_0: "'left' | 'center' | 'right' = 'left'",
    sortable_0: 'boolean = false',
    'format_0?': 'Function',
    // A morph can be handed the input itself, so it copies what it changes.
  }).pipe((entry) => (entry.header_0 === undefined ? { header_0: entry.field_0, ...entry } : entry));
  const schema = type({
    '+': 'reject',
    caption_0: 'string',
    density_0: "'compact' | 'normal' = 'normal'",
    striped_0: 'boolean = false',
    pagination_0: type({ '+': 'reject', page_0: 'number = 1', pageSize_0: 'number = 25' }).default(() => ({})),
    sorting_0: type({ '+': 'reject', 'by_0?': 'string', direction_0: "'asc' | 'desc' = 'asc'" }).default(() => ({})),
    columns_0: column.array().default(() => []),
  });
  return (input) => schema.assert(input);
}
