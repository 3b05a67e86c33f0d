import { useResolvedProps } from 'react-options-resolver';
import { declare } from '../button/declaration.mjs';
import { ButtonView } from './view.mjs';

export { OptionsProvider as Provider } from 'react-options-resolver';
export const providerProp = 'defaults';

const resolver = declare();

// The view is called, not rendered: this is one component, like the hand-written one.
export function Button(props) {
  return ButtonView(useResolvedProps(resolver, props));
}
