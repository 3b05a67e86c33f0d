import type { Deprecation } from '../declare/declaration.js';
import { MAX_ISSUES } from '../shared/limits.js';
import type { Issue } from './issue.js';
import { escapeControls, printPath } from './print.js';
import type { Budget } from './suggest.js';

/** The issues of one resolution. */
export interface IssueList extends Budget {
  readonly issues: Issue[];
  /** These count those that are not listed too. */
  errorCount: number;
  warningCount: number;
  readonly component: string | undefined;
}

/** What is known of an issue. Its path and its text take time, so they are made only if it is listed. */
export interface Finding {
  readonly code: Issue['code'];
  readonly path: () => Issue['path'];
  /** Gets the printed path. */
  readonly word: (where: string) => string;
  readonly source?: Issue['source'];
  readonly deprecation?: Deprecation;
}

export const isWarning = (code: Issue['code']): boolean => code === 'deprecated' || code === 'typo';

export function addIssue(list: IssueList, { code, path: findPath, word, source, deprecation }: Finding): void {
  if ((isWarning(code) ? ++list.warningCount : ++list.errorCount) > MAX_ISSUES) return;
  const path = findPath();
  list.issues.push({
    code,
    severity: isWarning(code) ? 'warning' : 'error',
    path,
    // A rule's or a schema's text may quote the input.
    message: escapeControls(word(printPath(path))),
    ...(deprecation && { packageName: deprecation.packageName, version: deprecation.version }),
    ...(list.component && { component: list.component }),
    ...(source && { source }),
  });
}
