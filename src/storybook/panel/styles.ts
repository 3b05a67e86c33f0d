import { styled, type CSSObject, type StorybookTheme } from 'storybook/theming';

/** Storybook's own typing of `theme` does not apply under `module: NodeNext`. */
export function themed(styles: (theme: StorybookTheme) => CSSObject): (props: { theme?: object }) => CSSObject {
  return ({ theme }) => styles(theme as StorybookTheme);
}

export const Sheet = styled.div(themed((theme) => ({ background: theme.background.content })));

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
    alignItems: 'baseline',
    gap: 10,
    padding: '10px 15px',
    borderBottom: `1px solid ${theme.appBorderColor}`,
    fontSize: theme.typography.size.s2 - 1,
    lineHeight: '20px',
    overflowWrap: 'anywhere',
    '& > :first-of-type': { flexShrink: 0, overflowWrap: 'normal' },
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
    fontFamily: theme.typography.fonts.mono,
    fontSize: theme.typography.size.s1,
  })),
);
