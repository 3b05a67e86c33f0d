import type { Declaration } from '../declare/declaration.js';
import type { Issue } from '../issues/issue.js';
import { isWrongName } from '../issues/toError.js';
import type { Data } from '../shared/objects.js';
import { run } from '../stages/calls.js';
import { createState, planOf, resolveObject } from '../stages/merge.js';
import { checkWholeInput, createChecker } from './checker.js';
import type { CheckSettings, RunCheck } from './findings.js';
import { checksOf } from './planChecks.js';

export type Validation = { ok: true; value: Data; issues: Issue[] } | { ok: false; issues: Issue[] };

const NO_SETTINGS: CheckSettings = {};

const runStrictCheck: RunCheck = (state, name, check) => run(state, name, check).result;

/** Resolves one input with all checks, and hands no faulty value to a callback. */
export function validate(declaration: Declaration, input: unknown, settings?: CheckSettings): Validation {
  const checker = createChecker(settings ?? NO_SETTINGS, runStrictCheck);
  const plan = planOf(declaration);
  const root = createState(plan, { value: input, source: 'props', lower: undefined }, undefined, undefined, checker);
  const { issues } = checker;
  const checks = checksOf(plan);
  const { isResolving } = checks;
  checkWholeInput(root, input);
  checks.isResolving = true;
  try {
    const value = !checker.errorCount && resolveObject(root);
    if (!checker.errorCount) return { ok: true, value: value as Data, issues };
  } catch (error) {
    // As in Symfony, a wrong name outranks what callbacks make of such an input: they ran only to find more errors.
    if (!issues.some(isWrongName)) throw error;
  } finally {
    checks.isResolving = isResolving;
  }
  return { ok: false, issues };
}
