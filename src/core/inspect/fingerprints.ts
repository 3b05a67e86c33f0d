import { isPlain } from '../shared/objects.js';

/** Gives equal numbers to values that are alike. */
export type Fingerprint = (value: unknown) => number;

/** Numbers values by identity, in the order met. */
export function createNumbering(): Fingerprint {
  const numbers = new Map<unknown, number>();
  return (value) => numbers.get(value) ?? numbers.set(value, numbers.size).size - 1;
}

/** Plain data is alike by its contents. Other objects and functions are alike if `outline` gives the same for them. */
function createFingerprint(outline: (value: object) => unknown): Fingerprint {
  const numberOf = createNumbering();
  const known = new Map<object, number>();

  function fingerprint(value: unknown): number {
    if (typeof value === 'string') return numberOf(`"${value}`);
    if (Object(value) !== value) return numberOf(value);
    const object = value as object;
    if (!known.has(object)) {
      // Until its contents are known, so that data that holds itself ends here.
      known.set(object, numberOf(object));
      known.set(object, numberOf(contentsOf(object)));
    }
    return known.get(object)!;
  }

  function contentsOf(object: object): unknown {
    if (Array.isArray(object)) return `[${object.map(fingerprint).join()}`;
    if (!isPlain(object) || '~standard' in object) return outline(object);
    return `{${Object.entries(object).flat().map(fingerprint).join()}`;
  }

  return fingerprint;
}

interface WithJsonSchema {
  '~standard': { jsonSchema: { input(options: { target: string }): unknown } };
}

function looksOf(value: object): string {
  if (!('~standard' in value))
    return typeof value === 'function' ? `=${value.name}${value}` : `<${value.constructor?.name}`;
  try {
    return `~${JSON.stringify((value as WithJsonSchema)['~standard'].jsonSchema.input({ target: 'draft-2020-12' }))}`;
  } catch {
    return '~';
  }
}

/** Tells functions, schemas and instances apart by identity. */
export const createExactFingerprint = (): Fingerprint => createFingerprint((value) => value);

/** Tells them apart by their text, JSON Schema and class, for callbacks that make them anew at each run. */
export const createLooseFingerprint = (): Fingerprint => createFingerprint(looksOf);
