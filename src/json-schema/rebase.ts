import type { JSONSchema } from './schema.js';

/** The keywords that hold a schema or a list of schemas, and those that hold schemas by name. The rest hold data. */
const NESTING =
  /^((all|any|one)Of|not|if|then|else|(prefix|additional|unevaluated)Items|items|contains|contentSchema|propertyNames|(additional|unevaluated)Properties)$/;
const NAMING = /^(\$defs|definitions|properties|patternProperties|dependentSchemas|dependencies)$/;

/** Stands in for the address of a schema that has none, so that relative references can be resolved. */
const NO_ADDRESS = 'embedded:/schema';

/** A schema within another: where it stands, and the address that its references start from. */
interface Place {
  schema: JSONSchema;
  pointer: string;
  base: string;
}

const escape = (key: string): string =>
  encodeURI(key.replaceAll('~', '~0').replaceAll('/', '~1')).replaceAll('#', '%23');

/** An absolute address and its fragment. */
function resolve(reference: string, base: string): [address: string, fragment: string] {
  const [address = '', fragment = ''] = reference.split('#');
  return [address ? new URL(address, base).href : base, fragment];
}

function* placesIn(value: unknown, pointer: string, outerBase: string): Generator<Place> {
  if (typeof value !== 'object' || value === null) return;
  if (Array.isArray(value)) {
    for (const [index, item] of value.entries()) yield* placesIn(item, `${pointer}/${index}`, outerBase);
    return;
  }
  const schema = value as JSONSchema;
  const [base] = resolve(typeof schema.$id === 'string' ? schema.$id : '', outerBase);
  yield { schema, pointer, base };
  for (const [keyword, inner] of Object.entries(schema)) {
    if (NESTING.test(keyword)) yield* placesIn(inner, `${pointer}/${keyword}`, base);
    for (const [name, named] of NAMING.test(keyword) ? Object.entries(inner as JSONSchema) : []) {
      yield* placesIn(named, `${pointer}/${keyword}/${escape(name)}`, base);
    }
  }
}

/** Whether a schema holds a reference, and so depends on where it stands. */
export const hasReferences = (schema: JSONSchema): boolean =>
  [...placesIn(schema, '', NO_ADDRESS)].some((place) => '$ref' in place.schema || '$dynamicRef' in place.schema);

/**
 * Changes a schema so that it can stand at `pointer` in another. Each reference into it becomes a pointer from the new
 * root. Its ids and anchors go, as they could clash with those of its neighbours.
 */
export function rebase(root: JSONSchema, pointer: string): JSONSchema {
  const places = [...placesIn(root, pointer, NO_ADDRESS)];
  const pointers = new Map<string, string>();
  for (const { schema, pointer, base } of places) {
    if (!pointers.has(base)) pointers.set(base, pointer);
    const anchors = [schema.$anchor, schema.$dynamicAnchor, typeof schema.$id === 'string' && schema.$id.split('#')[1]];
    for (const anchor of anchors) if (anchor) pointers.set(`${base}#${anchor}`, pointer);
  }

  for (const { schema, base } of places) {
    const reference = schema.$ref ?? schema.$dynamicRef;
    for (const keyword of ['$schema', '$id', 'id', '$anchor', '$dynamicAnchor', '$dynamicRef']) delete schema[keyword];
    if (typeof reference !== 'string') continue;
    const [address, fragment] = resolve(reference, base);
    const elsewhere = address.startsWith('embedded:') ? reference : `${address}${fragment && '#'}${fragment}`;
    schema.$ref = pointers.has(address)
      ? (pointers.get(`${address}#${fragment}`) ?? pointers.get(address) + fragment)
      : elsewhere;
  }
  return root;
}
