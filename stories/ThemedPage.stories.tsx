import type { Meta, StoryObj } from '@storybook/react-vite';
import type { CSSProperties } from 'react';
import { OptionsProvider } from 'react-options-resolver';
import { Button } from './components/Button.js';
import { DataTable } from './components/DataTable.js';
import { IconButton } from './components/IconButton.js';
import { Menu } from './components/Menu.js';
import { productColumns, products, sections } from './sampleData.js';

interface Theme {
  accent: string;
  size: 'sm' | 'md' | 'lg';
  pill: boolean;
  density: 'compact' | 'regular';
}

const accented = (accent: string): CSSProperties & { '--ds-accent': string } => ({ '--ds-accent': accent });

/**
 * The outer provider is the theme. Its defaults for Button also reach IconButton, which extends Button. The inner
 * provider adds to them for one part of the page, and a prop outranks both.
 */
const meta: Meta<Theme> = {
  title: 'Design system/Themed page',
  parameters: { layout: 'fullscreen' },
  // These args are the theme's and belong to no resolver, so their controls are written out.
  argTypes: {
    accent: { control: 'color' },
    size: { control: 'inline-radio', options: ['sm', 'md', 'lg'] },
    density: { control: 'inline-radio', options: ['compact', 'regular'] },
  },
  render: ({ accent, size, pill, density }) => (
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
  ),
};

export default meta;

export const Default: StoryObj<Theme> = { args: { accent: '#4f46e5', size: 'md', pill: false, density: 'regular' } };

export const Dense: StoryObj<Theme> = { args: { accent: '#0f766e', size: 'sm', pill: true, density: 'compact' } };
