import {
  InvalidOptionsError,
  MissingOptionsError,
  UndefinedOptionsError,
  type OptionsResolverError,
} from './errors.js';
import type { Issue } from './issue.js';
import { titled } from './print.js';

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
