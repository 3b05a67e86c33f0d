// What the preview tells the panel. Both sides import this file, so it imports nothing.

export const ADDON_ID = 'react-options-resolver';

/** The key of the addon's story parameters. */
export const PARAMETER = 'optionsResolver';

/**
 * Carries a story's id, then its `Report` as JSON, or `null` once the story is gone. It travels as one string because
 * the channel cuts deep objects short, and turns text that looks like a date into a `Date`.
 */
export const REPORT_EVENT = `${ADDON_ID}/report`;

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
  /** The message of an exception from one of the resolver's callbacks. */
  failure?: string;
}

export interface ValueRow {
  name: string;
  value: string;
  origin: 'given' | 'default' | 'computed';
  /** How the value differs from what was given. */
  note?: string;
  /** A group's options, or a prototype's entries. */
  rows?: ValueRow[];
  /** How many of those were left out. */
  omitted?: number;
}
