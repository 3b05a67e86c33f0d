/** How many groups or entries may lie inside each other. */
export const MAX_DEPTH = 100;

/** How many groups and entries one input may give. An object that it holds in several places counts in each. */
export const MAX_OBJECTS = 1_000_000;

/** How many errors one resolution lists, and how many warnings. */
export const MAX_ISSUES = 100;

/** How many names or values one resolution compares in search of "Did you mean". */
export const MAX_COMPARISONS = 50_000;

/** How many options of one object may wait for each other's callbacks. A longer chain could overflow the stack. */
export const MAX_CHAIN = 300;

/** Recursion by two groups has a plan for each path. Past this breadth, keeping them would let input fill the heap. */
export const MAX_KEPT_BREADTH = 100;
