import { OptionsResolver, computed } from 'react-options-resolver/core';

export const declare = () =>
  new OptionsResolver('Button_0')
    .setRequired('label_0')
    .setDefaults({
      size_0: 'md',
      variant_0: 'solid',
      color_0: 'neutral',
      type_0: 'button',
      disabled_0: false,
      loading_0: false,
      iconSize_0: computed((options) => (options.size_0 === 'lg' ? 24 : 16)),
    })
    .setDefined(['width_0', 'onClick_0', 'title_0', 'className'])
    .setAllowedTypes('label_0', 'string')
    .setAllowedValues('size_0', ['sm', 'md', 'lg'])
    .setAllowedValues('variant_0', ['solid', 'outline', 'ghost'])
    .setAllowedValues('color_0', ['neutral', 'primary', 'danger'])
    .setAllowedValues('type_0', ['button', 'submit', 'reset'])
    .setAllowedTypes('disabled_0', 'boolean')
    .setAllowedTypes('loading_0', 'boolean')
    .setAllowedTypes('iconSize_0', 'number')
    .setAllowedTypes('width_0', ['number', 'string'])
    .setNormalizer('width_0', (_options, width) => (typeof width === 'number' ? `${width}px` : width))
    .setAllowedTypes('onClick_0', 'function')
    .setAllowedTypes('title_0', 'string')
    .setAllowedTypes('className', 'string');
