import type { Deprecation } from './declaration.js';
import {
  InvalidOptionsError,
  MissingOptionsError,
  UndefinedOptionsError,
  type OptionsResolverError,
} from './errors.js';
import type { Run, Source } from './frame.js';
import type { Issue } from './issue.js';
import { printPath, titled } from './wording.js';

const MAX_ERRORS = 100;

/** Adds an issue to the run. `word` gets the printed path, and is not called once there are too many errors. */
export function report(
  run: Run,
  code: Issue['code'],
  path: Issue['path'],
  source: Source,
  word: (where: string) => string,
  deprecation?: Deprecation,
): void {
  const severity = deprecation || code === 'typo' ? 'warning' : 'error';
  if (severity === 'error') {
    run.faults++;
    if (++run.errors > MAX_ERRORS) return;
  }
  run.issues.push({
    code,
    severity,
    path,
    message: word(printPath(path)),
    ...(deprecation && { packageName: deprecation.packageName, version: deprecation.version }),
    ...(run.component && { component: run.component }),
    ...(run.lenient && { source }),
  });
}

export const isError = (issue: Issue): boolean => issue.severity === 'error';

/** An undeclared or missing option at the top. It ranks above any other fault, and undeclared ones come first. */
export const isWrongName = ({ code, path }: Issue): boolean =>
  path.length === 1 && (code === 'undeclared' || code === 'missing');

/** One error that tells of all the given ones. */
export function toError(name: string | undefined, errors: readonly Issue[]): OptionsResolverError {
  const { code, message } = errors.find(isWrongName) ?? errors[0]!;
  const Class =
    code === 'undeclared' ? UndefinedOptionsError : code === 'missing' ? MissingOptionsError : InvalidOptionsError;
  const lines = errors.map((issue) => `\n- ${issue.message}`).join('');
  return new Class(titled(name, errors.length > 1 ? `${errors.length} errors.${lines}` : message), errors);
}
