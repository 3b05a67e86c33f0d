import { computed } from '../../../core/index.js';
import { createType } from '../type/createType.js';
import type { Choice } from '../types/options.js';
import { choiceBehavior, choiceType } from './choice.js';

function choicesOf(source: unknown): Choice[] {
  const members = new Map(typeof source === 'object' && source !== null ? Object.entries(source) : []);
  const byValue = new Map<unknown, Choice>();
  for (const [label, value] of members) {
    // `enum Level { Low }` compiles to `{ Low: 0, 0: 'Low' }`.
    const target = members.get(value);
    const isReverseMapping = typeof target === 'number' && String(target) === label;
    if (!isReverseMapping && !byValue.has(value)) byValue.set(value, { value, label });
  }
  return [...byValue.values()];
}

/**
 * A choice among the members of a TypeScript enum or a constant object, labelled by their keys.
 *
 * @example
 * defineFields({ align: enumType({ enum: { Left: 'left', Right: 'right' } }) });
 */
export const enumType = /* @__PURE__ */ createType(
  'EnumField',
  choiceType,
  /* @__PURE__ */ choiceBehavior('enum'),
  (resolver) =>
    resolver
      .setRequired('enum')
      .setAllowedTypes('enum', 'object')
      .setInfo('enum', 'A TypeScript enum or a constant object.')
      .setDefault(
        'choices',
        computed((options) => choicesOf(options.enum)),
      ),
);
