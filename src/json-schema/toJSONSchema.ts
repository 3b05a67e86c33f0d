import { describeResolver, OptionDefinitionError, type OptionsResolver } from '../core/index.js';
import type { JSONSchema } from './schema.js';
import { SchemaWriter } from './SchemaWriter.js';

const DIALECTS = new Map([
  ['draft-2020-12', 'https://json-schema.org/draft/2020-12/schema'],
  ['draft-07', 'http://json-schema.org/draft-07/schema#'],
]);

/**
 * Describes a resolver's input as a JSON Schema, for a CMS, a form builder or a model's tool call. It takes the JSON
 * that `validate` takes, and whatever only a callback could refuse. The default `target` is `'draft-2020-12'`.
 *
 * @example
 * const tag = new OptionsResolver('Tag').setDefault('tone', 'calm').setAllowedValues('tone', ['calm', 'loud']);
 * toJSONSchema(tag).properties; // { tone: { type: 'string', enum: ['calm', 'loud'], default: 'calm' } }
 */
export function toJSONSchema(
  resolver: OptionsResolver,
  { target = 'draft-2020-12' }: { target?: 'draft-2020-12' | 'draft-07' | undefined } = {},
): JSONSchema {
  const $schema = DIALECTS.get(target);
  if (!$schema) {
    throw new OptionDefinitionError(`Expected the target "draft-2020-12" or "draft-07", but got "${String(target)}".`);
  }
  const description = describeResolver(resolver);
  return {
    $schema,
    ...(description.name && { title: description.name }),
    ...new SchemaWriter(description, target).write(),
  };
}
