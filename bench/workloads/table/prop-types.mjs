import PropTypes from 'prop-types';

const pagination = ({ page_0 = 1, pageSize_0 = 25 } = {}) => ({ page_0, pageSize_0 });
const sorting = ({ by_0, direction_0 = 'asc' } = {}) => ({ by_0, direction_0 });
const column = ({ field_0, header_0 = field_0, width_0 = 100, align_0 = 'left', sortable_0 = false, format_0 }) => ({
  field_0,
  header_0,
  width_0,
  align_0,
  sortable_0,
  format_0,
});

export function define() {
  const propTypes = {
    caption_0: PropTypes.string.isRequired,
    density_0: PropTypes.oneOf(['compact', 'normal']),
    striped_0: PropTypes.bool,
    pagination_0: PropTypes.exact({ page_0: PropTypes.number, pageSize_0: PropTypes.number }),
    sorting_0: PropTypes.exact({ by_0: PropTypes.string, direction_0: PropTypes.oneOf(['asc', 'desc']) }),
    columns_0: PropTypes.arrayOf(
      PropTypes.exact({
        field_0: PropTypes.string.isRequired,
        header_0: PropTypes.string,
        width_0: PropTypes.number,
        align_0: PropTypes.oneOf(['left', 'center', 'right']),
        sortable_0: PropTypes.bool,
        format_0: PropTypes.func,
      }),
    ),
  };
  return (input) => {
    PropTypes.checkPropTypes(propTypes, input, 'prop', 'DataTable_0');
    for (const name in input) if (!Object.hasOwn(propTypes, name)) throw new TypeError(`Unknown prop ${name}`);
    const { caption_0, density_0 = 'normal', striped_0 = false, pagination_0, sorting_0, columns_0 = [] } = input;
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
