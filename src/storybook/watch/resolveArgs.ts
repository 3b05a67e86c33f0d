import { resolveProps, type Issue, type OptionsResolver } from 'react-options-resolver';
import type { Option } from '../describe.js';
import { printError } from '../print.js';
import type { ResolvedArgs } from '../report.js';
import { widen, type Allowances } from './allowances.js';
import { RowWriter, type Opened } from './RowWriter.js';

type Fields = Record<string, unknown>;

/** What a story's args resolve to. */
export interface Resolution {
  toRows(opened: Opened): ResolvedArgs;
  /** The issues on the way, less those that the providers' `allow` silences. */
  issuesUnder(allowances: Allowances): readonly Issue[];
}

export function resolveArgs(resolver: OptionsResolver, options: readonly Option[], args: Fields): Resolution {
  const { props, failure, issues } = attempt(resolver, args);
  return {
    toRows(opened) {
      const writer = new RowWriter(opened);
      try {
        const rows = props ? writer.resolved(options, props, args) : [];
        return { rows, unused: writer.unused(args, rows, props && 'not in the result'), failure };
      } catch (error) {
        return { rows: [], unused: writer.unused(args, []), failure: printError(error) };
      }
    },
    issuesUnder(allowances) {
      const widened = issues.some(isWrongValue) && widen(resolver, allowances);
      if (!widened) return issues;
      // In the words of the resolver itself, which knows nothing of the added check.
      const wrongValues = new Map(issues.filter(isWrongValue).map((issue) => [JSON.stringify(issue.path), issue]));
      return attempt(widened, args).issues.map(
        (issue) => (isWrongValue(issue) && wrongValues.get(JSON.stringify(issue.path))) || issue,
      );
    },
  };
}

const isWrongValue = ({ code }: Issue): boolean => code === 'invalid_value';

function attempt(resolver: OptionsResolver, args: Fields): { props?: Fields; failure?: string; issues: Issue[] } {
  const issues: Issue[] = [];
  try {
    return {
      props: resolveProps(resolver, args, { check: true, onIssue: (issue) => void issues.push(issue) }),
      issues,
    };
  } catch (error) {
    return { failure: printError(error), issues };
  }
}
