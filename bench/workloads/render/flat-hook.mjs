import { OptionsResolver, useResolvedProps } from 'react-options-resolver';
import { ButtonView } from './view.mjs';

export { OptionsProvider as Provider } from 'react-options-resolver';
export const providerProp = 'defaults';

const resolver = new OptionsResolver('Button_0')
  .setDefaults({ size_0: 'md', variant_0: 'solid', color_0: 'neutral', type_0: 'button' })
  .setDefaults({ disabled_0: false, loading_0: false, iconSize_0: 16 })
  .allowRestProps();

export function Button(props) {
  return ButtonView(useResolvedProps(resolver, props));
}
