/** @jsxRuntime classic */
import React from 'react';
import { Badge } from 'storybook/internal/components';
import { styled } from 'storybook/theming';
import type { ValueRow } from '../report.js';
import { ActionsContext } from './actions.js';
import { Mono, Muted, TextButton, themed } from './styles.js';

const NAME_WIDTH = 170;
const STATUS = { given: 'active', default: 'neutral', computed: 'positive' } as const;

/** Deep rows stop moving right, so that a narrow panel keeps room for them. */
const indentOf = (depth: number): number => Math.min(depth, 7) * 14;

// Rows wrap: in a narrow panel a value goes below its name.
const Table = styled.table(
  themed((theme) => ({
    '&, tbody': { display: 'block' },
    tr: {
      display: 'flex',
      flexWrap: 'wrap',
      alignItems: 'baseline',
      columnGap: 10,
      padding: '5px 15px',
      borderBottom: `1px solid ${theme.appBorderColor}`,
    },
    'th, td': { padding: 0, textAlign: 'left' },
    th: { fontWeight: theme.typography.weight.bold },
  })),
);

const ValueCell = styled.td({ flex: '1 1 200px', display: 'flex', alignItems: 'baseline', gap: 10, minWidth: 0 });

// Storybook's blue badge has too little contrast in the dark theme.
const OriginCell = styled.td(
  themed((theme) => ({
    width: 76,
    '&[data-origin="given"] > *': theme.base === 'dark' ? { color: theme.color.defaultText } : {},
  })),
);

const Toggle = styled(TextButton)(
  themed((theme) => ({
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

const Action = styled(TextButton)(
  themed((theme) => ({ flexShrink: 0, color: theme.textMutedColor, textDecoration: 'underline' })),
);

// Its text comes from the style, so that copying the values leaves it out.
const Unset = styled(Action)({ '&::before': { content: '"Unset"' } });

export function ValueTable({ rows }: { rows: readonly ValueRow[] }): React.ReactElement {
  return (
    <Table>
      <tbody>
        {rows.map((row) => (
          <Row key={row.id} row={row} depth={0} />
        ))}
      </tbody>
    </Table>
  );
}

function Row({ row, depth }: { row: ValueRow; depth: number }): React.ReactElement {
  const { id, name, origin, pages, arg } = row;
  const actions = React.useContext(ActionsContext)!;
  // At first, only a group at the top is open.
  const [open, setOpen] = React.useState(depth === 0 && !!pages && !!row.rows?.[0]?.origin);
  // Not on the click: a story that mounts anew has forgotten what was open.
  React.useEffect(() => {
    if (open && pages === 0) actions.open(id, 1);
  }, [actions, id, open, pages]);
  const expanded = open && !!pages;

  function unset(event: React.MouseEvent): void {
    // The button is about to go, and would take the keyboard's place with it.
    event.currentTarget.closest('section')?.focus({ preventScroll: true });
    actions.unset(arg!);
  }

  return (
    <>
      <tr style={{ paddingLeft: 15 + indentOf(depth) }}>
        <th scope="row" style={{ width: NAME_WIDTH - indentOf(depth) }}>
          {pages === undefined ? (
            name
          ) : (
            <Toggle type="button" aria-expanded={open} onClick={() => setOpen(!open)}>
              {name}
            </Toggle>
          )}
        </th>
        {origin && (
          <OriginCell data-origin={origin}>
            <Badge compact status={STATUS[origin]}>
              {origin}
            </Badge>
          </OriginCell>
        )}
        <ValueCell>
          <div style={{ flex: 1 }}>
            {!(expanded && row.rows) && (
              <Mono style={{ marginRight: 6, whiteSpace: 'pre-wrap' }}>{(expanded && row.text) || row.value}</Mono>
            )}{' '}
            {row.note && <Muted>{row.note}</Muted>}
          </div>
          {arg !== undefined && <Unset type="button" aria-label={`Unset ${arg}`} onClick={unset} />}
        </ValueCell>
      </tr>
      {expanded && row.rows?.map((child) => <Row key={child.id} row={child} depth={depth + 1} />)}
      {expanded && !!row.omitted && (
        <tr style={{ paddingLeft: 15 + indentOf(depth + 1) }}>
          <td>
            <Muted>
              and {row.omitted} more{row.text && ' characters'}
            </Muted>{' '}
            <Action type="button" aria-label={`Show more of ${name}`} onClick={() => actions.open(id, pages * 2)}>
              Show more
            </Action>
          </td>
        </tr>
      )}
    </>
  );
}
