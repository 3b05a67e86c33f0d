const format = (value) => String(value);

const columnShapes = [
  (field) => ({ field_0: field }),
  (field) => ({ field_0: field, header_0: `The ${field}` }),
  (field) => ({ field_0: field, width_0: 160, align_0: 'right' }),
  (field) => ({ sortable_0: true, field_0: field, format_0: format }),
  (field) => ({
    field_0: field,
    header_0: `The ${field}`,
    width_0: 80,
    align_0: 'center',
    sortable_0: true,
    format_0: format,
  }),
];

export const columns = (count) =>
  Array.from({ length: count }, (_, index) => columnShapes[index % columnShapes.length](`field${index}`));

export const inputs = [
  { caption_0: 'Orders', columns_0: columns(50) },
  { caption_0: 'People', density_0: 'compact', pagination_0: { pageSize_0: 50 }, columns_0: columns(50) },
  { columns_0: columns(50), caption_0: 'Files', striped_0: true, sorting_0: { by_0: 'field1' } },
  {
    caption_0: 'Events',
    density_0: 'normal',
    striped_0: false,
    pagination_0: { page_0: 3, pageSize_0: 10 },
    sorting_0: { by_0: 'field2', direction_0: 'desc' },
    columns_0: columns(50),
  },
];

export const invalidInputs = [
  { columns_0: [] },
  ...[
    { undeclared: 1 },
    { density_0: 'airy' },
    { striped_0: 1 },
    { pagination_0: { page_0: '1' } },
    { pagination_0: { undeclared: 1 } },
    { sorting_0: { direction_0: 'up' } },
    { columns_0: [{}] },
    ...['field_0', 'header_0', 'width_0', 'align_0', 'sortable_0', 'format_0', 'undeclared'].map((name) => ({
      columns_0: [{ field_0: 'id', [name]: [] }],
    })),
  ].map((fault) => ({ caption_0: 'Orders', columns_0: [], ...fault })),
];

export function read(table) {
  let sum = table.pagination_0.pageSize_0 + table.sorting_0.direction_0.length;
  for (const column of table.columns_0) sum += column.header_0.length;
  return sum;
}
