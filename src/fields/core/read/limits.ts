/** The most entries that are read under one name. */
export const MAX_ENTRIES = 10_000;

/** The longest entry that is read, unless its field has a larger `maxLength`. */
export const MAX_LENGTH = 10_000;

/** The longest entry of a textarea that is sent back with its refusal. */
export const MAX_KEPT_LENGTH = 1_000_000;

/** The most rows of a list, unless it has a larger `max`. */
export const MAX_ROWS = 1000;

/** The most rows of a list and of all lists in it, unless their `max` add up to more. */
export const MAX_NESTED_ROWS = 10_000;
