import { forEach, recipe } from '../../props/recipe.ts';
import { FORCED_COLORS, forcedEdge, lightDark } from '../../styles/mixins.ts';
import { currentLetterSpacing, letterSpacingVar } from '../../styles/type-vars.css.ts';
import { vars } from '../../theme/tokens.ts';
import { TYPE_STEPS } from '../../looks/inline-text.ts';

export const kbd = recipe({
  base: {
    boxSizing: 'border-box',
    display: 'inline-flex',
    alignItems: 'center',
    justifyContent: 'center',
    flexShrink: 0,
    position: 'relative',
    top: '-0.03em',
    verticalAlign: 'text-top',
    minWidth: '1.75em',
    height: 'fit-content',
    paddingInline: '0.5em',
    paddingBottom: '0.05em',
    borderRadius: `calc(0.35em * ${vars.radius.factor})`,
    color: vars.gray[12],
    font: `${vars.fontWeight.regular} 0.75em/1.7 ${vars.default.fontFamily}`,
    letterSpacing: currentLetterSpacing,
    wordSpacing: '-0.1em',
    whiteSpace: 'nowrap',
    userSelect: 'none',
    // Key names run left to right in every language.
    direction: 'ltr',
    selectors: { '&:where(button)': { paddingTop: 0, border: 0 } },
    '@media': { [FORCED_COLORS]: forcedEdge },
  },
  variants: {
    size: forEach(TYPE_STEPS, (step) => ({
      vars: { [letterSpacingVar]: vars.letterSpacing[step] },
      fontSize: `calc(${vars.fontSize[step]} * 0.8)`,
    })),
    variant: {
      classic: {
        backgroundColor: lightDark(vars.gray[1], vars.gray[3]),
        boxShadow: `0 0 0 0.06em ${vars.gray.a6}, inset 0 -0.1em ${vars.gray.a4}, 0 0.1em 0.12em ${vars.black.a2}`,
      },
      soft: { backgroundColor: vars.gray.a3 },
    },
  },
  defaultVariants: { variant: 'classic' },
  responsive: ['size'],
});
