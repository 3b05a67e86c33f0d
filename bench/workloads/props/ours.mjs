import { resolveProps } from 'react-options-resolver';
import { declare } from '../button/declaration.mjs';

export function define() {
  const resolver = declare();
  return (props) => resolveProps(resolver, props);
}
