'use client';

import { countryType } from '../core/choice/country.js';
import { SortedChoiceView } from '../views/choice/SortedChoiceView.js';
import { toComponent } from './toComponent.js';
import type { FieldComponent } from './types.js';

/**
 * A choice of countries, named and sorted in `locale`.
 *
 * @example
 * <CountryField name="country" locale="fr" preferredChoices={['FR', 'BE']} />
 */
export const CountryField: FieldComponent<'choice', typeof countryType.resolver> = /* @__PURE__ */ toComponent(
  countryType,
  SortedChoiceView,
);
