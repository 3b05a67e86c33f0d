import { describeResolver, OptionDefinitionError, type OptionsResolver } from '../core/index.js';
import type { JSONSchema } from './schema.js';
import { writeDocument, type SchemaSettings } from './writeDocument.js';

/**
 * Describes a resolver's input as a JSON Schema, for a CMS, a form builder or a model's tool call. It takes the JSON
 * that `validate` takes, and whatever only a callback could refuse. What fits a `strict` one needs `nullIsAbsent`.
 *
 * @example
 * const tag = new OptionsResolver('Tag').setDefault('tone', 'calm').setAllowedValues('tone', ['calm', 'loud']);
 * toJSONSchema(tag).properties; // { tone: { type: 'string', enum: ['calm', 'loud'], default: 'calm' } }
 */
export function toJSONSchema(resolver: OptionsResolver, settings: SchemaSettings = {}): JSONSchema {
  const description = describeResolver(resolver);
  const { name } = description;
  return writeDocument(settings, (writerOf) => {
    const input = writerOf(description).input();
    if (settings.strict && input.anyOf) {
      const cause = 'Its props type is a union, which a strict schema cannot have at its top. A catalog can hold it.';
      throw new OptionDefinitionError(name ? `${name}: ${cause}` : cause);
    }
    return { ...(name && { title: name }), type: 'object', ...input };
  });
}
