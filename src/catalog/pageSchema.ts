import { OptionDefinitionError } from '../core/index.js';
import { anyOf, closedObject, isNothing, nothing, type JSONSchema } from '../json-schema/schema.js';
import { writeDocument, type SchemaSettings } from '../json-schema/writeDocument.js';
import type { Entries, Entry } from './entries.js';
import { vouchedPart } from './vouch.js';

/** The schema of an entry's `children`, given that of a node at their level. Texts that are not listed are joined. */
function childrenOf({ children }: Entry, node: () => JSONSchema): JSONSchema {
  if (!children) return nothing();
  const { texts, nodes, option } = children;
  const { mustBeGiven, info, shape, values = shape?.types?.length ? undefined : shape?.values } = option;
  const listed = values?.every((value) => Object(value) !== value) && values.filter((one) => typeof one === 'string');
  const text = texts ? { type: 'string', ...(listed && { enum: listed }) } : nothing();
  const items = anyOf([text, nodes === 'none' ? nothing() : node()]);
  if (isNothing(items)) return items;
  return {
    type: 'array',
    items,
    ...(mustBeGiven && { minItems: 1 }),
    ...((nodes === 'one' || listed) && { maxItems: 1 }),
    ...(info && { description: info }),
  };
}

export function pageSchema(entries: Entries, settings: SchemaSettings): JSONSchema {
  const { strict, depth } = settings;
  return writeDocument(settings, (writerOf, definitions) => {
    function nodeOf(name: string, entry: Entry, level: number): JSONSchema {
      const description = { ...vouchedPart(entry.description), name };
      const children = childrenOf(entry, () => nodeAt(level + 1));
      const needsChildren = entry.description.options.some((one) => one.name === 'children' && one.mustBeGiven);
      if (needsChildren && !entry.children) {
        throw new OptionDefinitionError(`${name}: \`children\` must be given, but takes neither a text nor a node.`);
      }
      if (needsChildren && isNothing(children)) return children;

      // A definition, so that each level has it once.
      const stem = name.replace(/[^\w-]/g, '_');
      const props = definitions.refer(entry, `${stem}Props`, () => writerOf(description).input());
      const needsProps = !!description.variants || description.options.some(({ mustBeGiven }) => mustBeGiven);
      const fields: [string, JSONSchema, boolean][] = [
        ['component', { type: 'string', enum: [name] }, true],
        ['props', props, needsProps],
        ['children', children, needsChildren],
      ];
      const offered = fields.filter(([, schema]) => !isNothing(schema));
      return closedObject(
        offered.map(([key, schema]) => [key, schema]),
        offered.filter(([, , isNeeded]) => strict || isNeeded).map(([key]) => key),
      );
    }

    function nodeAt(level: number): JSONSchema {
      if (level >= (depth ?? Infinity)) return nothing();
      const define = (): JSONSchema => anyOf([...entries].map(([name, entry]) => nodeOf(name, entry, level)));
      return definitions.refer(entries, 'node', define, depth === undefined ? 0 : level);
    }

    const node = nodeAt(0);
    if (isNothing(node)) throw new OptionDefinitionError('The catalog has no component that such a page could use.');
    return closedObject([['children', { type: 'array', items: node }]]);
  });
}
