import type { ComponentProps, ReactElement } from 'react';
import { OptionsResolver, restOf, useResolvedProps } from 'react-options-resolver';
import { classes } from './classes.js';

type Responsive<Value> = Value | { narrow: Value; wide?: Value };

// prettier-ignore
export const gridOptions = new OptionsResolver('Grid')
  .setDefined<{ columns: Responsive<number> }>('columns').setDefault('columns', 1)
  .setAllowedTypes('columns', ['int', 'object'])
  .setInfo('columns', 'A number, or `{ narrow, wide }` for screens below and from 640 pixels.')
  .setNormalizer('columns', (_options, columns) =>
    typeof columns === 'object' ? { wide: columns?.narrow, ...columns } : { narrow: columns, wide: columns })
  .define('gap').default(16).allowedTypes('int').info('In pixels.')
  .end()
  .allowRestProps();

export interface GridProps extends ComponentProps<'div'> {
  columns?: Responsive<number>;
  gap?: number;
}

export function Grid(props: GridProps): ReactElement {
  const resolved = useResolvedProps(gridOptions, props);
  const { columns, gap, className } = resolved;
  const style = { '--narrow': columns.narrow, '--wide': columns.wide, gap, ...resolved.style };
  return <div {...restOf(gridOptions, resolved)} className={classes('ds-grid', className)} style={style} />;
}

Grid.resolver = gridOptions;
