/** How many groups or entries may lie inside each other. */
export const MAX_DEPTH = 100;

/** How many errors one resolution lists, and how many warnings. */
export const MAX_ISSUES = 100;

/** How many names or values one resolution compares in search of "Did you mean". */
export const MAX_COMPARISONS = 50_000;

/** How many options of one object may wait for each other's callbacks. A longer chain could overflow the stack. */
export const MAX_CHAIN = 300;
