import type { ComponentProps, Key, ReactElement, ReactNode } from 'react';
import { OptionsResolver, restOf, useResolvedProps } from 'react-options-resolver';

// `columns` is no group, so its entries keep the caller's type, and with it `Row`.
// prettier-ignore
export const tableOptions = new OptionsResolver('Table')
  .define('rows').required().allowedTypes('array').info('The data, of any type.')
  .define('columns').required().allowedTypes('object[]').info('Each has a `header`, and a `cell` that renders a row.')
  .define('rowKey').required().allowedTypes('function').info('Tells a row from the others.')
  .define('density').default('regular').allowedValues('compact', 'regular').info('The height of a row.')
  .end()
  .allowRestProps();

export interface TableProps<Row> extends Omit<ComponentProps<'table'>, 'children'> {
  rows: readonly Row[];
  columns: readonly { header: string; cell: (row: Row) => ReactNode }[];
  rowKey: (row: Row) => Key;
  density?: 'compact' | 'regular';
}

export function Table<Row>(props: TableProps<Row>): ReactElement {
  const resolved = useResolvedProps(tableOptions, props);
  const { rows, columns, rowKey, density } = resolved;
  return (
    <div className={`ds-table ds-plain ds-${density}`}>
      <table {...restOf(tableOptions, resolved)}>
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

Table.resolver = tableOptions;
