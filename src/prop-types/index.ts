export { fromPropTypes } from './fromPropTypes.js';
export { propsOf } from './propsOf.js';
export { reportProps } from './reportProps.js';
export { withPropTypes } from './withPropTypes.js';
