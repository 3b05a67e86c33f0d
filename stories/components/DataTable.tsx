import { useState, type ReactElement, type ReactNode } from 'react';
import { computed, OptionsResolver, useResolvedProps, type InputOf } from 'react-options-resolver';
import { IconButton } from './IconButton.js';

type Row = Readonly<Record<string, string | number>>;

const noRows: readonly Row[] = [];

const capitalize = (text: unknown): string => String(text).replace(/^./, (letter) => letter.toUpperCase());

// prettier-ignore
export const dataTableOptions = new OptionsResolver('DataTable')
  .define('caption').required().allowedTypes('string').info('The title above the table.')
  .define('density').default('regular').allowedValues('compact', 'regular').info('The height of a row.')
  .define('striped').default(false).allowedTypes('bool').info('Shades every other row.')
  .end()
  .setOptions('columns', (column) => column
    .setPrototype('list')
    .define('field').required().allowedTypes('string').info('The key to read from each row.')
    .define('header').allowedTypes('string').default(computed((options) => capitalize(options.field)))
    .info('Made from `field` unless given.')
    .define('format').default('text').allowedValues('text', 'number', 'currency', 'tag').info('How a cell is shown.')
    .define('align').allowedValues('start', 'center', 'end').info('Figures go to the end unless given.')
    .default(computed(({ format }) => (format === 'number' || format === 'currency' ? 'end' : 'start')))
    .define('width').allowedTypes('int').info('In pixels.')
    .end())
  .setRequired('columns').setInfo('columns', 'One entry for each column.')
  .setOptions('pagination', (pagination, table) => pagination
    .define('pageSize').default(table.density === 'compact' ? 8 : 5).allowedTypes('int')
    .allowedValues((size) => size > 0).info('Rows on a page: at least 1.')
    .end()
    .setOptions('labels', (labels) => labels
      .define('previous').default('Previous page').allowedTypes('string').info('The name of the button back.')
      .define('next').default('Next page').allowedTypes('string').info('The name of the button on.')
      .end())
    .setInfo('labels', 'Tooltips, and names for screen readers.'))
  .setAllowedTypes('pagination', ['object', 'null']).setInfo('pagination', '`null` shows all rows at once.')
  .setDefault('rows', noRows).setAllowedTypes('rows', 'object[]').setInfo('rows', 'The data.')
  .define('empty').default('Nothing here yet.').allowedTypes('node').info('Shown when there are no rows.')
  .end();

const currency = new Intl.NumberFormat('en', { style: 'currency', currency: 'EUR' });

function formatCell(value: Row[string] | undefined, format: string): ReactNode {
  if (format === 'tag') return <span className="ds-tag">{value}</span>;
  if (typeof value !== 'number' || format === 'text') return value;
  return format === 'currency' ? currency.format(value) : value.toLocaleString('en');
}

export function DataTable(props: InputOf<typeof dataTableOptions>): ReactElement {
  const { caption, density, striped, columns, pagination, rows, empty } = useResolvedProps(dataTableOptions, props);
  const [wantedPage, setPage] = useState(0);

  const pageSize = Math.max(1, pagination?.pageSize || rows.length);
  const lastPage = Math.max(0, Math.ceil(rows.length / pageSize) - 1);
  const page = Math.min(wantedPage, lastPage);
  const first = page * pageSize;
  const shown = rows.slice(first, first + pageSize);

  return (
    <div className={`ds-table ds-${density}${striped ? ' ds-striped' : ''}`}>
      <table>
        <caption>{caption}</caption>
        <thead>
          <tr>
            {columns.map(({ header, align, width }, index) => (
              <th key={index} scope="col" style={{ textAlign: align, width }}>
                {header}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {shown.map((row, rowIndex) => (
            <tr key={first + rowIndex}>
              {columns.map(({ field, format, align }, index) => (
                <td key={index} style={{ textAlign: align }}>
                  {formatCell(row[field], format)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {rows.length === 0 && <div className="ds-empty">{empty}</div>}
      {pagination && lastPage > 0 && (
        <footer>
          <span>
            {first + 1}–{first + shown.length} of {rows.length}
          </span>
          {/* A wrong label is reported as this table's, and goes on. As text, it is not blamed on IconButton too. */}
          <IconButton
            icon="previous"
            size="sm"
            label={String(pagination.labels.previous)}
            disabled={page === 0}
            onClick={() => setPage(page - 1)}
          />
          <IconButton
            icon="next"
            size="sm"
            label={String(pagination.labels.next)}
            disabled={page === lastPage}
            onClick={() => setPage(page + 1)}
          />
        </footer>
      )}
    </div>
  );
}

DataTable.resolver = dataTableOptions;
