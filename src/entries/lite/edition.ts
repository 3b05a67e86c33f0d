import { LiteResolver } from '../../core/resolver/LiteResolver.js';
import { configure } from '../../react/configured.js';
import type { Edition } from '../../react/edition.js';

export const liteEdition: Edition = { configure: (source) => configure(LiteResolver, source) };
