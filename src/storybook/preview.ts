import type { ArgTypesEnhancer, DecoratorFunction } from 'storybook/internal/types';
import { enhanceArgTypes } from './argTypes/enhanceArgTypes.js';
import { withChecks } from './watch/withChecks.js';

/** Gives each option of a story's resolver its control and its row in the docs table. */
export const argTypesEnhancers: ArgTypesEnhancer[] = [enhanceArgTypes];

/** Checks every component in a story, and tells the Options panel. */
export const decorators: DecoratorFunction[] = [withChecks];
