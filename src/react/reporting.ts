import { expect } from '../core/builder.js';
import { createRun, type Frame, type Run } from '../core/frame.js';
import type { Issue } from '../core/issue.js';
import { IS_DEVELOPMENT, log } from '../core/log.js';
import type { Data } from '../core/shared/objects.js';
import { isError, toError } from '../core/report.js';
import { resolveFrame } from '../core/resolve.js';

export type OnIssue = 'log' | 'throw' | ((issue: Issue) => void);

const alwaysPasses = (name: string): boolean => /^(children$|ref$|data-|aria-)/.test(name);

/** A resolution of props: lenient, and checked in development unless told otherwise. */
export const startRun = (component: string | undefined, check: boolean = IS_DEVELOPMENT): Run =>
  createRun(check, alwaysPasses, component);

export function expectOnIssue(onIssue: unknown): void {
  const isKnown = !onIssue || typeof onIssue === 'function' || onIssue === 'log' || onIssue === 'throw';
  expect(isKnown, "'log', 'throw' or a function", onIssue);
}

function reportIssues({ run, plan }: Frame, onIssue: OnIssue | undefined): void {
  const { issues, errors, component } = run;
  for (const issue of issues) {
    if (typeof onIssue === 'function') onIssue(issue);
    else if (onIssue !== 'throw' || !isError(issue)) log(component, plan.declaration, issue);
  }
  if (onIssue === 'throw' && errors) throw toError(component, issues.filter(isError));
}

/** Resolves props and reports their issues, also when a callback throws: a bad prop is then the likely cause. */
export function resolveAndReport(frame: Frame, onIssue: OnIssue | undefined): Data {
  try {
    return resolveFrame(frame);
  } finally {
    if (frame.run.issues.length) reportIssues(frame, onIssue);
  }
}
