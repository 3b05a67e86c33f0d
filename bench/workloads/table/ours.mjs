import { OptionsResolver, computed } from 'react-options-resolver/core';

export function define() {
  const resolver = new OptionsResolver('DataTable_0')
    .setRequired('caption_0')
    .setDefaults({ density_0: 'normal', striped_0: false })
    .setAllowedTypes('caption_0', 'string')
    .setAllowedValues('density_0', ['compact', 'normal'])
    .setAllowedTypes('striped_0', 'boolean')
    .setOptions('pagination_0', (pagination) =>
      pagination
        .setDefaults({ page_0: 1, pageSize_0: 25 })
        .setAllowedTypes('page_0', 'number')
        .setAllowedTypes('pageSize_0', 'number'),
    )
    .setOptions('sorting_0', (sorting) =>
      sorting
        .setDefined('by_0')
        .setDefault('direction_0', 'asc')
        .setAllowedTypes('by_0', 'string')
        .setAllowedValues('direction_0', ['asc', 'desc']),
    )
    .setOptions('columns_0', (column) =>
      column
        .setPrototype('list')
        .setRequired('field_0')
        .setDefaults({
          header_0: computed((options) => options.field_0),
          width_0: 100,
          align_0: 'left',
          sortable_0: false,
        })
        .setDefined('format_0')
        .setAllowedTypes('field_0', 'string')
        .setAllowedTypes('header_0', 'string')
        .setAllowedTypes('width_0', 'number')
        .setAllowedValues('align_0', ['left', 'center', 'right'])
        .setAllowedTypes('sortable_0', 'boolean')
        .setAllowedTypes('format_0', 'function'),
    );
  return (input) => resolver.resolve(input);
}
