import type { CSSProperties, ReactElement } from 'react';
import { OptionsProvider, OptionsResolver, useResolvedProps } from 'react-options-resolver';
import { productColumns, products, sections } from '../sampleData.js';
import { Button } from './Button.js';
import { DataTable } from './DataTable.js';
import { IconButton } from './IconButton.js';
import { Menu } from './Menu.js';

export interface ThemedPageProps {
  /** The brand’s colour. */
  accent?: string;
  /** The theme’s size for all buttons. */
  size?: 'sm' | 'md' | 'lg';
  /** Gives all buttons a class that rounds them. */
  pill?: boolean;
  /** The theme’s density for tables. */
  density?: 'compact' | 'regular';
}

export const themedPageOptions = new OptionsResolver<ThemedPageProps>('ThemedPage').setDefaults({
  accent: '#4f46e5',
  size: 'md',
  pill: false,
  density: 'regular',
});

const accented = (accent: string): CSSProperties & { '--ds-accent': string } => ({ '--ds-accent': accent });

export function ThemedPage(props: ThemedPageProps): ReactElement {
  const { accent, size, pill, density } = useResolvedProps(themedPageOptions, props);
  return (
    <OptionsProvider
      defaults={{
        Button: { size, className: pill ? 'ds-pill' : undefined },
        DataTable: { density, pagination: { pageSize: 4 } },
      }}
    >
      <div className="ds-page" style={accented(accent)}>
        <Menu items={sections} selected="Products" />
        <main>
          <header className="ds-row">
            <h1>Catalogue</h1>
            <IconButton icon="download" label="Download" />
            <Button label="Import" variant="outline" />
            <Button label="New product" icon="plus" />
          </header>
          <DataTable caption="Products" columns={productColumns} rows={products} />
          <OptionsProvider defaults={{ Button: { tone: 'danger', variant: 'outline' } }}>
            <section className="ds-row ds-danger-zone">
              <p>These cannot be undone.</p>
              <Button label="Reset stock" />
              <Button label="Delete all" icon="trash" variant="solid" />
            </section>
          </OptionsProvider>
        </main>
      </div>
    </OptionsProvider>
  );
}
