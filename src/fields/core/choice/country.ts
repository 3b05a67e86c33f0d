import { computed } from '../../../core/index.js';
import { intlLocales, intlPart } from '../read/locale.js';
import { createType } from '../type/createType.js';
import { choiceBehavior, choiceType } from './choice.js';
import { countryCodes } from './countryCodes.js';
import { asFallbackLabel } from './items.js';

// `Intl.DisplayNames` throws on anything else.
const REGION_CODE = /^([A-Z]{2}|\d{3})$/i;

function countryNames(locale: unknown): (code: unknown) => string | undefined {
  let names: Intl.DisplayNames | undefined;
  return (code) => {
    // Where an engine has no names, a country is shown as its code.
    const DisplayNames = intlPart('DisplayNames');
    if (!DisplayNames || typeof code !== 'string' || !REGION_CODE.test(code)) return undefined;
    names ??= new DisplayNames(intlLocales(locale), { type: 'region', fallback: 'none' });
    return names.of(code.toUpperCase());
  };
}

/**
 * A country, named and sorted in the field's `locale`. Its value is an ISO 3166-1 alpha-2 code.
 *
 * @example
 * defineFields({ country: countryType({ locale: 'fr', preferredChoices: ['FR', 'BE'] }) });
 */
export const countryType = /* @__PURE__ */ createType(
  'CountryField',
  choiceType,
  /* @__PURE__ */ choiceBehavior('choice', true),
  (resolver) =>
    resolver.setDefault('choices', countryCodes()).setDefault(
      'choiceLabel',
      computed((options) => asFallbackLabel(countryNames(options.locale))),
    ),
);
