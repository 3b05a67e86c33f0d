// The source of version-1.json: every field and tag of the format.
import PropTypes from 'prop-types';
import { createElement, memo } from 'react';
import { computed, OptionsResolver } from 'react-options-resolver/core';
import { fromPropTypes } from 'react-options-resolver/prop-types';

class Registry extends Map {}

const schema = { '~standard': { version: 1, vendor: 'example', validate: (value) => ({ value }) } };
const loop = [];
loop.push(loop);

function Icon() {}

function item(nested) {
  return nested.setPrototype('list').setRequired('label').setOptions('items', item);
}

export const control = new OptionsResolver('Control')
  .setDefault('size', 'md')
  .setAllowedValues('size', ['sm', 'md', (value) => value > 0, schema])
  .setInfo('size', 'Its height.')
  .setDefined('gone');

export const menu = control
  .extend('Menu')
  .setDefault('size', 'sm')
  .remove('gone')
  .setRequired('title')
  .setAllowedTypes('title', ['string|(int|null)[]', Registry])
  .setNormalizer('title', (_, title) => title)
  .setMerger('title', (lower) => lower)
  .setDefault(
    'gap',
    computed(() => 1),
  )
  .setDeprecated('gap', 'acme-ui', '3.0', () => '')
  .setAlias('small', 'size', (isSmall) => (isSmall ? 'sm' : undefined))
  .setDeprecated('small', 'acme-ui', '2.0', 'Drop %name%.')
  .setOptions('items', item)
  .setOptions('anchor', new OptionsResolver('Point').allowExtraOptions())
  .setOptions('slots', (slot, parent) => slot.setPrototype('record').setDefault('size', parent.size))
  .setOptions('parts', (part, parent) => part.setDefault('id', parent.title.trim()))
  .allowExtraOptions((name) => name.startsWith('on'))
  .setIgnoreUndefined()
  .addRule(() => undefined);

export const values = fromPropTypes('Values', { json: PropTypes.object }).setDefaults({
  json: { a: [0, '', false, null] },
  numbers: [NaN, -Infinity, -0, 1n],
  others: [undefined, Symbol('mark'), Icon, memo(Icon), createElement(Icon, { size: 1 }), { $type: 'mine' }, loop],
  instances: [new Date(0), /a/g, new Set([1]), new URL('https://example.com/'), new Registry([['a', 1]])],
});
