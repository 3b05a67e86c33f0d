import type { ArgTypesEnhancer, DecoratorFunction } from 'storybook/internal/types';
import { enhanceArgTypes } from './argTypes/enhanceArgTypes.js';
import { withChecks } from './watch/withChecks.js';

/**
 * Gives each option of a story's resolver its control and its row in the docs table. Storybook loads it by itself.
 *
 * @example
 * // Tests that use `composeStories` pass on the whole module.
 * import * as optionsResolver from 'react-options-resolver/storybook/preview';
 *
 * setProjectAnnotations([optionsResolver]);
 */
export const argTypesEnhancers: ArgTypesEnhancer[] = [enhanceArgTypes];

/**
 * Checks every component in a story, and tells the Options panel. Storybook loads it by itself.
 *
 * @example
 * import * as optionsResolver from 'react-options-resolver/storybook/preview';
 *
 * // A composed story with an error now throws.
 * setProjectAnnotations([optionsResolver, { parameters: { optionsResolver: { onIssue: 'throw' } } }]);
 */
export const decorators: DecoratorFunction[] = [withChecks];
