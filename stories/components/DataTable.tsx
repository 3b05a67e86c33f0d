import { useState, type ReactElement, type ReactNode } from 'react';
import { computed, OptionsResolver, useResolvedProps } from 'react-options-resolver';
import { IconButton } from './IconButton.js';

type Row = Readonly<Record<string, string | number>>;

export interface Column {
  /** The key to read from each row. */
  field: string;
  /** Made from `field` unless given. */
  header?: string;
  /** How a cell is shown. */
  format?: 'text' | 'number' | 'currency' | 'tag';
  /** Figures go to the end unless given. */
  align?: 'start' | 'center' | 'end';
  /** In pixels. */
  width?: number;
}

interface Pagination {
  /** Rows on a page: at least 1. */
  pageSize?: number;
  /** Tooltips, and names for screen readers. */
  labels?: {
    /** The name of the button back. */
    previous?: string;
    /** The name of the button on. */
    next?: string;
  };
}

export interface DataTableProps {
  /** The title above the table. */
  caption: string;
  /** The height of a row. */
  density?: 'compact' | 'regular';
  /** Shades every other row. */
  striped?: boolean;
  /** One entry for each column. */
  columns: readonly Column[];
  /** `null` shows all rows at once. */
  pagination?: Pagination | null;
  /** The data. */
  rows?: readonly Row[];
  /** Shown when there are no rows. */
  empty?: ReactNode;
}

const capitalize = (text: unknown): string => String(text).replace(/^./, (letter) => letter.toUpperCase());

// prettier-ignore
export const dataTableOptions = new OptionsResolver<DataTableProps>('DataTable')
  .setDefaults({ density: 'regular', striped: false, rows: [], empty: 'Nothing here yet.' })
  .setAllowedTypes('rows', 'object[]')
  .setOptions('columns', (column) => column
    .setPrototype('list')
    .setDefault('format', 'text')
    .setDefault('header', computed(({ field }) => capitalize(field)))
    .setDefault('align', computed(({ format }) => (format === 'number' || format === 'currency' ? 'end' : 'start'))))
  .setOptions('pagination', (pagination, table) => pagination
    .setDefault('pageSize', table.density === 'compact' ? 8 : 5)
    .setAllowedTypes('pageSize', 'int')
    .setAllowedValues('pageSize', (size) => size > 0)
    .setOptions('labels', (labels) => labels.setDefaults({ previous: 'Previous page', next: 'Next page' })));

const currency = new Intl.NumberFormat('en', { style: 'currency', currency: 'EUR' });

function formatCell(value: Row[string] | undefined, format: string): ReactNode {
  if (format === 'tag') return <span className="ds-tag">{value}</span>;
  if (typeof value !== 'number' || format === 'text') return value;
  return format === 'currency' ? currency.format(value) : value.toLocaleString('en');
}

export function DataTable(props: DataTableProps): ReactElement {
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
