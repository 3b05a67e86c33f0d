export function isLocale(value: unknown): boolean {
  try {
    return typeof value === 'string' && Intl.getCanonicalLocales(value).length > 0;
  } catch {
    return false;
  }
}

/** What to hand to `Intl`, which on its own would answer a locale that it lacks in the machine's. */
export function intlLocales(locale: unknown): string[] {
  return isLocale(locale) ? [locale as string, 'en'] : ['en'];
}
