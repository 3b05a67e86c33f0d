import PropTypes from 'prop-types';

export function define() {
  const propTypes = {
    label_0: PropTypes.string.isRequired,
    size_0: PropTypes.oneOf(['sm', 'md', 'lg']),
    variant_0: PropTypes.oneOf(['solid', 'outline', 'ghost']),
    color_0: PropTypes.oneOf(['neutral', 'primary', 'danger']),
    type_0: PropTypes.oneOf(['button', 'submit', 'reset']),
    disabled_0: PropTypes.bool,
    loading_0: PropTypes.bool,
    iconSize_0: PropTypes.number,
    width_0: PropTypes.oneOfType([PropTypes.number, PropTypes.string]),
    onClick_0: PropTypes.func,
    title_0: PropTypes.string,
    className: PropTypes.string,
  };
  return (input) => {
    PropTypes.checkPropTypes(propTypes, input, 'prop', 'Button_0');
    for (const name in input) if (!Object.hasOwn(propTypes, name)) throw new TypeError(`Unknown prop ${name}`);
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
