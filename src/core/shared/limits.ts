/** How many groups or entries may lie inside each other. */
export const MAX_DEPTH = 100;

/** How many errors one resolution lists, and how many warnings. */
export const MAX_ISSUES = 100;

/** How many names or values one resolution compares in search of "Did you mean". */
export const MAX_COMPARISONS = 50_000;
