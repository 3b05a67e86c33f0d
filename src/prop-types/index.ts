export { fromPropTypes } from './fromPropTypes.js';
export { withPropTypes } from './withPropTypes.js';
