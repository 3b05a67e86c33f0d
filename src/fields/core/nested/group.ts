import { base } from '../type/base.js';
import type { Behavior } from '../type/behavior.js';
import { createType } from '../type/createType.js';
import type { Options } from '../type/plan.js';
import { inheritedFrom } from './inherit.js';
import { planFields } from './planFields.js';

const behavior: Behavior<'group'> = {
  kind: 'group',
  standIns: { fields: {} },
  plan: (options, props, place) => ({
    shape: 'group',
    props,
    options,
    ...planFields(options.fields as Options, { ...inheritedFrom(options, place), path: place.path }),
  }),
};

/**
 * Fields that belong together, each submitted as `<name>.<key>`. Its value is an object of theirs.
 *
 * @example
 * defineFields({ address: groupType({ fields: { street: textType({ required: true }), country: countryType() } }) });
 */
export const groupType = /* @__PURE__ */ createType('GroupField', base, behavior, (resolver) =>
  resolver
    .setRequired('fields')
    .setAllowedTypes('fields', 'object')
    .setInfo('fields', 'The fields inside, by key.')
    .setAllowedTypes('defaultValue', 'object|null')
    .setInfo('defaultValue', 'What the fields inside show at first, over their own.')
    // Unless it is given, each field keeps its own.
    .setDefault('locale', undefined),
);
