import { OptionDefinitionError, type ResolverDescription } from '../core/index.js';
import { Definitions } from './definitions.js';
import type { JSONSchema } from './schema.js';
import { SchemaWriter } from './SchemaWriter.js';
import { StrictWriter } from './StrictWriter.js';
import type { ValueWriter } from './ValueWriter.js';

/**
 * How a schema is written.
 *
 * @example
 * const settings: SchemaSettings = { strict: true, depth: 3 };
 */
export interface SchemaSettings {
  /** The dialect. The default is `'draft-2020-12'`. */
  target?: 'draft-2020-12' | 'draft-07' | undefined;
  /** For a model's structured output: each object closed, each property required, and `null` for "not given". */
  strict?: boolean | undefined;
  /** Writes what holds itself out to this many levels, so that the schema has no recursion. */
  depth?: number | undefined;
}

const DIALECTS = new Map([
  ['draft-2020-12', 'https://json-schema.org/draft/2020-12/schema'],
  ['draft-07', 'http://json-schema.org/draft-07/schema#'],
]);

const MAX_DEPTH = 40;

/** A whole schema, around what `write` gives. It may write any number of resolvers, which then share the definitions. */
export function writeDocument(
  { target = 'draft-2020-12', strict, depth }: SchemaSettings,
  write: (writerOf: (description: ResolverDescription) => ValueWriter, definitions: Definitions) => JSONSchema,
): JSONSchema {
  const $schema = DIALECTS.get(target);
  if (!$schema) {
    throw new OptionDefinitionError(`Expected the target "draft-2020-12" or "draft-07", but got "${String(target)}".`);
  }
  if (depth !== undefined && !(Number.isInteger(depth) && depth >= 1 && depth <= MAX_DEPTH)) {
    throw new OptionDefinitionError(`Expected a depth from 1 to ${MAX_DEPTH}, but got ${String(depth)}.`);
  }
  const definitions = new Definitions(target);
  const Writer = strict ? StrictWriter : SchemaWriter;
  const schema = write((description) => new Writer(description, definitions, depth), definitions);
  return { $schema, ...schema, ...definitions.toKeywords(schema) };
}
