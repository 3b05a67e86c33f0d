/** @jsxRuntime classic */
import React from 'react';
import { Badge, EmptyTabContent } from 'storybook/internal/components';
import type { Report } from '../report.js';
import { IssueList } from './IssueList.js';
import { Heading, Line, LineText, Mono, Muted, Sheet } from './styles.js';
import { ValueTable } from './ValueTable.js';

interface Props {
  report: Report | undefined;
}

/** The panel's tab, with the number of issues, or a mark for a crash that has none. */
export function Title({ report }: Props): React.ReactElement {
  const issues = report?.issues ?? [];
  const crashed = report?.crash !== undefined;
  const status = crashed ? 'critical' : issues.some(({ severity }) => severity === 'error') ? 'negative' : 'warning';
  return (
    <div style={{ display: 'flex', alignItems: 'center', gap: 6 }}>
      <span>Options</span>
      {(crashed || issues.length > 0) && (
        <Badge compact status={status}>
          {issues.length || (
            <span role="img" aria-label="Crash">
              !
            </span>
          )}
        </Badge>
      )}
    </div>
  );
}

export function Panel({ report }: Props): React.ReactElement {
  if (!report) return <EmptyTabContent title="Waiting for the story" description="It is checked as it renders." />;
  if (!report.checked && !report.resolved) {
    return <EmptyTabContent title="This story has no resolver" description={<HowToAddResolver />} />;
  }
  return (
    <Sheet>
      <section aria-label="Issues">
        <Issues report={report} />
      </section>
      <section aria-label="Resolved args" tabIndex={-1}>
        <Heading>
          Resolved args {report.resolved && <Muted>from the args alone, with no context or provider</Muted>}
        </Heading>
        <Values report={report} />
      </section>
    </Sheet>
  );
}

function Issues({ report: { issues, checked, crash } }: { report: Report }): React.ReactElement {
  if (!checked) {
    return (
      <Status status="neutral" label="Not checked">
        No component here has used <Mono>withOptions</Mono> or <Mono>useResolvedProps</Mono> yet. To check the args
        instead, set <Mono>parameters.optionsResolver.resolver</Mono>.
      </Status>
    );
  }
  if (issues.length === 0 && crash === undefined) {
    return (
      <Status status="positive" label="No issues">
        No component in this story reports an error or a warning.
      </Status>
    );
  }
  return (
    <>
      {crash !== undefined && (
        <Status status="critical" label="Crash">
          <strong>The story did not render.</strong> {crash}
        </Status>
      )}
      <IssueList issues={issues} />
    </>
  );
}

function Values({ report: { resolved } }: { report: Report }): React.ReactElement {
  if (!resolved) {
    return (
      <Note>
        This story has no resolver of its own. <HowToAddResolver />
      </Note>
    );
  }
  const rows = [...resolved.rows, ...(resolved.unused ?? [])];
  if (rows.length === 0 && resolved.failure === undefined) return <Note>This story has no args to resolve.</Note>;
  return (
    <>
      {resolved.failure !== undefined && <Note>The args cannot be resolved. {resolved.failure}</Note>}
      <ValueTable rows={rows} />
    </>
  );
}

function HowToAddResolver(): React.ReactElement {
  return (
    <>
      Make its component with <Mono>withOptions</Mono>, assign <Mono>Component.resolver</Mono>, or set{' '}
      <Mono>parameters.optionsResolver.resolver</Mono>.
    </>
  );
}

function Status(props: React.ComponentProps<typeof Badge> & { label: string }): React.ReactElement {
  return (
    <Line>
      <Badge status={props.status}>{props.label}</Badge>
      <LineText>{props.children}</LineText>
    </Line>
  );
}

function Note({ children }: { children: React.ReactNode }): React.ReactElement {
  return (
    <Line style={{ display: 'block' }}>
      <Muted>{children}</Muted>
    </Line>
  );
}
