function fail(name) {
  throw new TypeError(`Invalid option ${name}`);
}

export function define() {
  const names = new Set([
    'label_0',
    'size_0',
    'variant_0',
    'color_0',
    'type_0',
    'disabled_0',
    'loading_0',
    'iconSize_0',
    'width_0',
    'onClick_0',
    'title_0',
    'className',
  ]);
  return (input) => {
    for (const name in input) if (!names.has(name)) fail(name);
    const {
      label_0,
      size_0 = 'md',
      variant_0 = 'solid',
      color_0 = 'neutral',
      type_0 = 'button',
      disabled_0 = false,
      loading_0 = false,
      iconSize_0 = size_0 === 'lg' ? 24 : 16,
      width_0,
      onClick_0,
      title_0,
      className,
    } = input;
    if (typeof label_0 !== 'string') fail('label_0');
    if (size_0 !== 'sm' && size_0 !== 'md' && size_0 !== 'lg') fail('size_0');
    if (variant_0 !== 'solid' && variant_0 !== 'outline' && variant_0 !== 'ghost') fail('variant_0');
    if (color_0 !== 'neutral' && color_0 !== 'primary' && color_0 !== 'danger') fail('color_0');
    if (type_0 !== 'button' && type_0 !== 'submit' && type_0 !== 'reset') fail('type_0');
    if (typeof disabled_0 !== 'boolean') fail('disabled_0');
    if (typeof loading_0 !== 'boolean') fail('loading_0');
    if (typeof iconSize_0 !== 'number') fail('iconSize_0');
    if (width_0 !== undefined && typeof width_0 !== 'number' && typeof width_0 !== 'string') fail('width_0');
    if (onClick_0 !== undefined && typeof onClick_0 !== 'function') fail('onClick_0');
    if (title_0 !== undefined && typeof title_0 !== 'string') fail('title_0');
    if (className !== undefined && typeof className !== 'string') fail('className');
    return {
      label_0,
      size_0,
      variant_0,
      color_0,
      type_0,
      disabled_0,
      loading_0,
      iconSize_0,
      width_0: typeof width_0 === 'number' ? `${width_0}px` : width_0,
      onClick_0,
      title_0,
      className,
    };
  };
}
