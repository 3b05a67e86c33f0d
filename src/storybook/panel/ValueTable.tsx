/** @jsxRuntime classic */
import React from 'react';
import { Badge } from 'storybook/internal/components';
import { styled } from 'storybook/theming';
import type { ValueRow } from '../report.js';
import { Mono, Muted, themed } from './styles.js';

const INDENT = 16;
const STATUS = { given: 'active', default: 'neutral', computed: 'positive' } as const;

const Table = styled.table(
  themed((theme) => ({
    width: '100%',
    borderCollapse: 'collapse',
    fontSize: theme.typography.size.s2 - 1,
    lineHeight: '20px',
    'th, td': {
      padding: '5px 15px',
      borderBottom: `1px solid ${theme.appBorderColor}`,
      textAlign: 'left',
      verticalAlign: 'baseline',
    },
    th: { width: '20%', whiteSpace: 'nowrap', fontWeight: theme.typography.weight.bold },
    'td:first-of-type': { width: 1, paddingInline: 0 },
    'td:last-of-type': { overflowWrap: 'anywhere' },
  })),
);

const Toggle = styled.button(
  themed((theme) => ({
    all: 'unset',
    cursor: 'pointer',
    '&:focus-visible': { outline: `2px solid ${theme.color.secondary}`, outlineOffset: 2, borderRadius: 2 },
    '&::after': {
      content: '""',
      display: 'inline-block',
      margin: '0 0 2px 8px',
      padding: 2,
      border: `solid ${theme.textMutedColor}`,
      borderWidth: '0 1.5px 1.5px 0',
      transform: 'rotate(-45deg)',
    },
    '&[aria-expanded="true"]::after': { transform: 'rotate(45deg)' },
  })),
);

export function ValueTable({ rows }: { rows: readonly ValueRow[] }): React.ReactElement {
  return (
    <Table>
      <tbody>
        {rows.map((row) => (
          <Row key={row.name} row={row} depth={0} />
        ))}
      </tbody>
    </Table>
  );
}

function Row({ row, depth }: { row: ValueRow; depth: number }): React.ReactElement {
  const [open, setOpen] = React.useState(depth === 0);
  const inner = row.rows ?? [];
  const expanded = open && inner.length > 0;
  return (
    <>
      <tr>
        <th scope="row" style={{ paddingLeft: 15 + depth * INDENT }}>
          {inner.length > 0 ? (
            <Toggle type="button" aria-expanded={open} onClick={() => setOpen(!open)}>
              {row.name}
            </Toggle>
          ) : (
            row.name
          )}
        </th>
        <td>
          <Badge compact status={STATUS[row.origin]}>
            {row.origin}
          </Badge>
        </td>
        <td>
          {!expanded && <Mono style={{ marginRight: 6 }}>{row.value}</Mono>} {row.note && <Muted>{row.note}</Muted>}
        </td>
      </tr>
      {expanded && inner.map((child) => <Row key={child.name} row={child} depth={depth + 1} />)}
      {expanded && !!row.omitted && (
        <tr>
          <td colSpan={3} style={{ paddingLeft: 15 + (depth + 1) * INDENT }}>
            <Muted>and {row.omitted} more</Muted>
          </td>
        </tr>
      )}
    </>
  );
}
