import { checkProps } from '../../core/check/props.js';
import { FullResolver } from '../../core/resolver/FullResolver.js';
import { configure } from '../../react/configured.js';
import type { Edition } from '../../react/edition.js';

export const rootEdition: Edition = { configure: (source) => configure(FullResolver, source), check: checkProps };
