import type { JSONSchema, SchemaSettings } from '../json-schema/index.js';
import { readEntry, type CatalogEntry } from './entries.js';
import { createRenderer, type RenderedPage } from './PageRenderer.js';
import { pageSchema } from './pageSchema.js';

/**
 * The components that a page of JSON may use.
 *
 * @example
 * const catalog: Catalog = createCatalog({ Button });
 */
export interface Catalog {
  /** The JSON Schema of a page, `{ children: [node] }`, where a node is `{ component, props, children }`. */
  schema(settings?: SchemaSettings): JSONSchema;
  /** Renders a page or one node, parsed or as text. What is faulty is left out, with an issue. It never throws. */
  render(json: unknown): RenderedPage;
}

/**
 * Makes a catalog, for pages that come from a CMS or a model. It calls no hook, so a server component can use it.
 *
 * @example
 * const catalog = createCatalog({ Card: [Card, cardOptions], Button });
 * const { element, issues } = catalog.render({ component: 'Button', props: { label: 'Pay' } });
 */
export function createCatalog(components: Readonly<Record<string, CatalogEntry>>): Catalog {
  const entries = new Map(Object.entries(components).map(([name, given]) => [name, readEntry(name, given)]));
  return { schema: (settings = {}) => pageSchema(entries, settings), render: createRenderer(entries) };
}
