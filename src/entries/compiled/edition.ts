import type { Edition } from '../../react/edition.js';

export const compiledEdition: Edition = {};
