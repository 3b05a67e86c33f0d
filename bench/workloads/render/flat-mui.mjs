import { useDefaultProps } from '@mui/system/DefaultPropsProvider';
import { markup } from './markup.mjs';

export { Provider, providerProp } from './mui.mjs';

export function Button(props) {
  const {
    label_0,
    size_0 = 'md',
    variant_0 = 'solid',
    color_0 = 'neutral',
    type_0 = 'button',
    disabled_0 = false,
    loading_0 = false,
    iconSize_0 = 16,
    width_0,
    onClick_0,
    title_0,
    ...rest
  } = useDefaultProps({ props, name: 'Button_0' });
  return markup(
    {
      label_0,
      size_0,
      variant_0,
      color_0,
      type_0,
      disabled_0,
      loading_0,
      iconSize_0,
      width_0,
      onClick_0,
      title_0,
    },
    rest,
  );
}
