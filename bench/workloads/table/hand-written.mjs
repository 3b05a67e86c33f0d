const tableNames = new Set(['caption_0', 'density_0', 'striped_0', 'pagination_0', 'sorting_0', 'columns_0']);
const columnNames = new Set(['field_0', 'header_0', 'width_0', 'align_0', 'sortable_0', 'format_0']);

function fail(name) {
  throw new TypeError(`Invalid option ${name}`);
}

function pagination(input = {}) {
  for (const name in input) if (name !== 'page_0' && name !== 'pageSize_0') fail(name);
  const { page_0 = 1, pageSize_0 = 25 } = input;
  if (typeof page_0 !== 'number') fail('page_0');
  if (typeof pageSize_0 !== 'number') fail('pageSize_0');
  return { page_0, pageSize_0 };
}

function sorting(input = {}) {
  for (const name in input) if (name !== 'by_0' && name !== 'direction_0') fail(name);
  const { by_0, direction_0 = 'asc' } = input;
  if (by_0 !== undefined && typeof by_0 !== 'string') fail('by_0');
  if (direction_0 !== 'asc' && direction_0 !== 'desc') fail('direction_0');
  return { by_0, direction_0 };
}

function column(input) {
  for (const name in input) if (!columnNames.has(name)) fail(name);
  const { field_0, header_0 = field_0, width_0 = 100, align_0 = 'left', sortable_0 = false, format_0 } = input;
  if (typeof field_0 !== 'string') fail('field_0');
  if (typeof header_0 !== 'string') fail('header_0');
  if (typeof width_0 !== 'number') fail('width_0');
  if (align_0 !== 'left' && align_0 !== 'center' && align_0 !== 'right') fail('align_0');
  if (typeof sortable_0 !== 'boolean') fail('sortable_0');
  if (format_0 !== undefined && typeof format_0 !== 'function') fail('format_0');
  return { field_0, header_0, width_0, align_0, sortable_0, format_0 };
}

export function define() {
  return (input) => {
    for (const name in input) if (!tableNames.has(name)) fail(name);
    const { caption_0, density_0 = 'normal', striped_0 = false, pagination_0, sorting_0, columns_0 = [] } = input;
    if (typeof caption_0 !== 'string') fail('caption_0');
    if (density_0 !== 'compact' && density_0 !== 'normal') fail('density_0');
    if (typeof striped_0 !== 'boolean') fail('striped_0');
    return {
      caption_0,
      density_0,
      striped_0,
      pagination_0: pagination(pagination_0),
      sorting_0: sorting(sorting_0),
      columns_0: columns_0.map(column),
    };
  };
}
