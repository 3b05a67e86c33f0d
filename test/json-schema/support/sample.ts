/** A random value that fits a strict schema. Lists get shorter on the way down, so that a recursion ends. */
export function sample(root, random, schema = root, depth = 0) {
  const pick = (items) => items[Math.floor(random() * items.length)];
  const inner = (part, step = 1) => sample(root, random, part, depth + step);
  if (schema.$ref) return inner(schema.$ref.split('/').slice(1).reduce((at, key) => at[key], root), 0); // prettier-ignore
  if (schema.anyOf) {
    const end = depth > 8 && schema.anyOf.find(({ type }) => type && type !== 'object' && type !== 'array');
    return inner(end || pick(schema.anyOf), 0);
  }
  if (schema.enum) return pick(schema.enum);
  if (depth > 40) throw new RangeError('No end.');
  if (schema.type === 'object') {
    return Object.fromEntries(Object.entries(schema.properties).map(([name, part]) => [name, inner(part)]));
  }
  if (schema.type === 'array') {
    const length = Math.min(Math.max(depth > 6 ? 0 : pick([0, 1, 2, 3]), schema.minItems ?? 0), schema.maxItems ?? 9);
    return Array.from({ length }, () => inner(schema.items));
  }
  const text = `${pick(['', 'a', '<i>b</i>', 'two words'])}${pick(['', Math.floor(random() * 1e6)])}`;
  return pick({ string: [text], integer: [0, 1, 3, -2], number: [0, 0.5, 7], boolean: [true, false], null: [null] }[schema.type]); // prettier-ignore
}

/** Whether following the references ever leads back. */
export function isRecursive(root, schema = root, trail = [], clean = new Set()) {
  const { $defs, ...own } = schema;
  return [...JSON.stringify(own).matchAll(/"\$ref":"#\/\$defs\/([^"]+)"/g)].some(([, name]) => {
    if (clean.has(name)) return false;
    return trail.includes(name) || isRecursive(root, root.$defs[name], [...trail, name], clean) || !clean.add(name);
  });
}
