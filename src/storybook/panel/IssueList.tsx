/** @jsxRuntime classic */
import React from 'react';
import { Badge } from 'storybook/internal/components';
import type { ReportedIssue } from '../report.js';
import { Line, LineText, Mono, Muted } from './styles.js';

const MAX_ISSUES = 200;

const SOURCES: Record<string, string | undefined> = {
  context: 'from the component’s context',
  defaults: 'from the component’s defaults',
  provider: 'from a provider',
  resolver: 'from the resolver',
};

export function IssueList({ issues }: { issues: readonly ReportedIssue[] }): React.ReactElement {
  return (
    <>
      <div role="list">
        {issues.slice(0, MAX_ISSUES).map((issue, index) => (
          <IssueItem key={index} issue={issue} />
        ))}
      </div>
      {issues.length > MAX_ISSUES && (
        <Line>
          <Muted>and {issues.length - MAX_ISSUES} more</Muted>
        </Line>
      )}
    </>
  );
}

function IssueItem({ issue }: { issue: ReportedIssue }): React.ReactElement {
  const { severity, component, path, code, source, count, message } = issue;
  const facts = [code, SOURCES[source ?? ''], count > 1 && `${count} instances`];
  return (
    <Line role="listitem">
      <div style={{ minWidth: 70 }}>
        {severity === 'error' ? <Badge status="negative">Error</Badge> : <Badge status="warning">Warning</Badge>}
      </div>
      <LineText>
        <div>
          <strong>{[component, path].filter(Boolean).join(' › ')}</strong>{' '}
          <Muted style={{ marginLeft: 6 }}>{facts.filter(Boolean).join(' · ')}</Muted>
        </div>
        <div style={{ whiteSpace: 'pre-wrap' }}>{withCode(message)}</div>
      </LineText>
    </Line>
  );
}

/** Sets `names` in a code font. A backtick inside a quoted value is part of that value. */
function withCode(message: string): React.ReactNode[] {
  return message
    .split(/("(?:[^"\\]|\\.)*"|`[^`]+`)/)
    .map((part, index) => (index % 2 && part.startsWith('`') ? <Mono key={index}>{part.slice(1, -1)}</Mono> : part));
}
