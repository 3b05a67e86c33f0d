/** How many groups or entries may lie inside each other. */
export const MAX_DEPTH = 100;

/** How many errors one resolution lists, and how many warnings. */
export const MAX_ISSUES = 100;

/** How many names or values one resolution compares in search of "Did you mean". */
export const MAX_COMPARISONS = 50_000;

/** How many options of one object may wait for each other's callbacks. A longer chain could overflow the stack. */
export const MAX_CHAIN = 300;

// An object that is given in several places is resolved in each, so nested sharing makes a small input vast. So each
// object costs a credit. Once the first credit is spent, each place that the input writes out earns more.
export const FIRST_CREDIT = 10_000;
export const CREDIT_PER_PLACE = 1000;
export const MAX_CREDIT = 100_000;

/** Counts as the depth of an input that lies inside itself. */
export const ENDLESS_DEPTH = 1000;

/** Recursion by two groups has a plan for each path. Past this breadth, keeping them would let input fill the heap. */
export const MAX_KEPT_BREADTH = 100;

/** A callback may read one option many times. Looking further back for that read would take quadratic time. */
export const MAX_SEARCHED_READS = 20;
