/** The most entries that are read under one name. */
export const MAX_ENTRIES = 10_000;

/** The longest entry that is read, unless its field has a larger `maxLength`. */
export const MAX_LENGTH = 10_000;
