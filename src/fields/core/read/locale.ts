const LANGUAGE_TAG = /^[a-z]{2,8}(-[a-z\d]{1,8})*$/i;

/** A part of `Intl`, if this engine has it. Hermes lacks several. */
export function intlPart<Name extends keyof typeof Intl>(name: Name): (typeof Intl)[Name] | undefined {
  return typeof Intl === 'undefined' ? undefined : Intl[name];
}

export function isLocale(value: unknown): boolean {
  if (typeof value !== 'string') return false;
  const canonicalize = intlPart('getCanonicalLocales');
  try {
    return canonicalize ? canonicalize(value).length > 0 : LANGUAGE_TAG.test(value);
  } catch {
    return false;
  }
}

/** What to hand to `Intl`, which on its own would answer a locale that it lacks in the machine's. */
export function intlLocales(locale: unknown): string[] {
  return isLocale(locale) ? [locale as string, 'en'] : ['en'];
}
