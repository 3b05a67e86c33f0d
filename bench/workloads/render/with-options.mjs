import { withOptions } from 'react-options-resolver';
import { declare } from '../button/declaration.mjs';
import { ButtonView } from './view.mjs';

export { OptionsProvider as Provider } from 'react-options-resolver';
export const providerProp = 'defaults';

export const Button = withOptions(ButtonView, declare());
