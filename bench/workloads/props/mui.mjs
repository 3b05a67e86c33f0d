import resolveProps from '@mui/utils/resolveProps';

export function define() {
  const defaults = {
    size_0: 'md',
    variant_0: 'solid',
    color_0: 'neutral',
    type_0: 'button',
    disabled_0: false,
    loading_0: false,
  };
  return (props) => {
    const button = resolveProps(defaults, props);
    button.iconSize_0 ??= button.size_0 === 'lg' ? 24 : 16;
    if (typeof button.width_0 === 'number') button.width_0 = `${button.width_0}px`;
    return button;
  };
}
