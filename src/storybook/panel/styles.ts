import { styled, type CSSObject, type StorybookTheme } from 'storybook/theming';

/** Storybook's own typing of `theme` does not apply under `module: NodeNext`. */
export function themed(styles: (theme: StorybookTheme) => CSSObject): (props: { theme?: object }) => CSSObject {
  return ({ theme }) => styles(theme as StorybookTheme);
}

export const Sheet = styled.div(
  themed((theme) => ({
    background: theme.background.content,
    fontSize: theme.typography.size.s2 - 1,
    lineHeight: '20px',
    // Storybook's scroll area grows to its content, so nothing here may ask for a width.
    overflowWrap: 'anywhere',
    'section:focus': { outline: 'none' },
  })),
);

export const Heading = styled.h2(
  themed((theme) => ({
    display: 'flex',
    flexWrap: 'wrap',
    alignItems: 'baseline',
    columnGap: 10,
    margin: 0,
    padding: '8px 15px',
    background: theme.background.app,
    borderBottom: `1px solid ${theme.appBorderColor}`,
    fontSize: theme.typography.size.s2 - 1,
    fontWeight: theme.typography.weight.bold,
  })),
);

export const Line = styled.div(
  themed((theme) => ({
    display: 'flex',
    flexWrap: 'wrap',
    alignItems: 'baseline',
    gap: '4px 10px',
    padding: '10px 15px',
    borderBottom: `1px solid ${theme.appBorderColor}`,
  })),
);

/** The text beside a line's badge. In a narrow panel it goes below. */
export const LineText = styled.div({ flex: '1 1 240px', minWidth: 0 });

export const TextButton = styled.button(
  themed((theme) => ({
    all: 'unset',
    cursor: 'pointer',
    '&:hover': { textDecoration: 'underline' },
    '&:focus-visible': { outline: `2px solid ${theme.color.secondary}`, outlineOffset: 2, borderRadius: 2 },
  })),
);

export const Muted = styled.span(
  themed((theme) => ({
    color: theme.textMutedColor,
    fontWeight: theme.typography.weight.regular,
  })),
);

export const Mono = styled.code(
  themed((theme) => ({
    // Storybook makes it a block, whose baseline is that of its last line.
    display: 'inline',
    padding: 0,
    fontFamily: theme.typography.fonts.mono,
    fontSize: theme.typography.size.s1,
  })),
);
