export { createCatalog, type Catalog } from './createCatalog.js';
export type { CatalogEntry } from './entries.js';
export type { RenderedPage } from './PageRenderer.js';
