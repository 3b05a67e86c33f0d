import { slowSuite } from '../support/config.js';

export default slowSuite(import.meta.dirname);
