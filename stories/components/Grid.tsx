import type { ComponentProps, ReactElement, ReactNode } from 'react';
import { OptionsResolver, useResolvedProps } from 'react-options-resolver';
import { classes } from './classes.js';

export interface GridProps extends ComponentProps<'div'> {
  /** One number, or one for each width of screen. */
  columns?:
    | number
    | {
        /** Below 640 pixels. */
        narrow: number;
        /** From 640 pixels. */
        wide?: number;
      };
  /** In pixels. */
  gap?: number;
  /** Its cells. */
  children?: ReactNode;
}

export const gridOptions = new OptionsResolver<GridProps>('Grid')
  .setDefaults({ columns: 1, gap: 16 })
  .setNormalizer('columns', (_options, columns) =>
    typeof columns === 'object' ? { wide: columns?.narrow, ...columns } : { narrow: columns, wide: columns },
  )
  .allowRestProps();

export function Grid(props: GridProps): ReactElement {
  const { columns, gap, className, style, ...rest } = useResolvedProps(gridOptions, props);
  const layout = { '--narrow': columns.narrow, '--wide': columns.wide, gap, ...style };
  return <div {...rest} className={classes('ds-grid', className)} style={layout} />;
}
