import { useContext } from 'react';
import { DefaultsContext } from './context.shared.mjs';
import { markup } from './markup.mjs';

export const Provider = DefaultsContext.Provider;
export const providerProp = 'value';

export function Button(props) {
  const defaults = useContext(DefaultsContext).Button_0;
  const {
    label_0,
    size_0 = 'md',
    variant_0 = defaults?.variant_0 ?? 'solid',
    color_0 = defaults?.color_0 ?? 'neutral',
    type_0 = 'button',
    disabled_0 = false,
    loading_0 = false,
    iconSize_0 = size_0 === 'lg' ? 24 : 16,
    width_0,
    onClick_0,
    title_0,
    ...rest
  } = props;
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
      width_0: typeof width_0 === 'number' ? `${width_0}px` : width_0,
      onClick_0,
      title_0,
    },
    rest,
  );
}
