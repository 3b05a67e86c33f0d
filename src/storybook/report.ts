// What the preview tells the panel. Both sides import this file, so it imports nothing.

export const ADDON_ID = 'react-options-resolver';

/** The key of the addon's story parameters. */
export const PARAMETER = 'optionsResolver';

/**
 * Carries a story's id, then its `Report` as JSON, or `null` once the story is gone. It travels as one string because
 * the channel cuts deep objects short, and turns text that looks like a date into a `Date`.
 */
export const REPORT_EVENT = `${ADDON_ID}/report`;

/** From the panel: a story's id, a row's `id`, and how many pages of that row's contents the report should hold. */
export const OPEN_EVENT = `${ADDON_ID}/open`;

/** To the manager: a story's id, then as JSON the new lists of values of its controls, each after its name. */
export const CHOICES_EVENT = `${ADDON_ID}/choices`;

export interface Report {
  /** Errors first. */
  issues: ReportedIssue[];
  /** Whether anything in the story was checked. */
  checked: boolean;
  /** The message of an exception that stopped the render. */
  crash?: string;
  /** Absent if the story has no resolver. */
  resolved?: ResolvedArgs;
}

export interface ReportedIssue {
  code: string;
  severity: 'error' | 'warning';
  path: string;
  message: string;
  component?: string;
  source?: string;
  /** How many instances have it. */
  count: number;
}

export interface ResolvedArgs {
  rows: ValueRow[];
  /** The args that have no row in `rows`, such as an alias that lost to its option. */
  unused?: ValueRow[];
  /** The message of an exception from one of the resolver's callbacks. */
  failure?: string;
}

export interface ValueRow extends Contents {
  /** Its place among the resolved args. */
  id: string;
  name: string;
  /** One short line. */
  value: string;
  /** Absent inside a value that is no group. */
  origin?: 'given' | 'default' | 'computed';
  /** How the value differs from what was given. */
  note?: string;
  /** On a row at the top: the arg that gave it. */
  arg?: string;
}

/** What a row shows once it is open. A group's contents come unasked, all others by `OPEN_EVENT`. */
export interface Contents {
  /** How many pages this holds. Absent if there is nothing to open. */
  pages?: number;
  /** A group's options, or the entries of a list or an object. */
  rows?: ValueRow[];
  /** A long text. */
  text?: string;
  /** How many entries or characters are on later pages. */
  omitted?: number;
}
