import type { ComponentProps, Key, ReactElement, ReactNode } from 'react';
import { OptionsResolver, useResolvedProps } from 'react-options-resolver';

export interface TableProps<Row> extends Omit<ComponentProps<'table'>, 'children'> {
  /** The data, of any type. */
  rows: readonly Row[];
  /** One entry for each column. */
  columns: readonly {
    /** Its title. */
    header: string;
    /** Renders a row. */
    cell: (row: Row) => ReactNode;
  }[];
  /** Tells a row from the others. */
  rowKey: (row: Row) => Key;
  /** The height of a row. */
  density?: 'compact' | 'regular';
}

// `columns` is no group, so its entries keep the caller's type, and with it `Row`.
export const tableOptions = new OptionsResolver<TableProps<unknown>>('Table')
  .setDefault('density', 'regular')
  .allowRestProps();

export function Table<Row>(props: TableProps<Row>): ReactElement {
  const { rows, columns, rowKey, density, ...rest } = useResolvedProps(tableOptions, props);
  return (
    <div className={`ds-table ds-plain ds-${density}`}>
      <table {...rest}>
        <thead>
          <tr>
            {columns.map(({ header }) => (
              <th key={header} scope="col">
                {header}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr key={rowKey(row)}>
              {columns.map(({ header, cell }) => (
                <td key={header}>{cell(row)}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
