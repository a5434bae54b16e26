import { recipe } from '../../props/recipe.ts';
import { controlReset, DISABLED, focusRing } from '../../styles/mixins.ts';
import { strongTextVar } from '../../styles/type-vars.css.ts';
import { vars } from '../../theme/tokens.ts';
import { callout } from '../Callout/Callout.css.ts';
import { text } from '../Text/Text.css.ts';

const underlined = { textDecorationLine: 'underline' };
const onHover = { '&:where(:hover)': underlined };

/** A link there inherits the colour of its sentence, so it takes the strongest shade to stand out. */
const IN_COLOURED_TEXT = `:where([data-accent-color]:is(${text.base},h1,h2,h3,h4,h5,h6,dt), ${callout.base}) &:where(:not([data-accent-color]))`;
/** Without an underline it is heavier too. A stroke shows in fonts that have no medium weight, and moves no text. */
const heavier = { [IN_COLOURED_TEXT]: { WebkitTextStrokeWidth: '0.025em' } };

export const link = recipe({
  base: {
    vars: { [strongTextVar]: vars.accent[12] },
    color: vars.accent.text,
    cursor: vars.cursor.link,
    textDecorationLine: 'none',
    textDecorationColor: vars.accent.a8,
    textDecorationThickness: 'clamp(1px, 0.05em, 2px)',
    textUnderlineOffset: '0.18em',
    selectors: {
      ':where(&:is(button))': { ...controlReset, textAlign: 'inherit' },
      [IN_COLOURED_TEXT]: { color: vars.accent[12] },
      '&:where(:hover)': { textDecorationColor: 'currentColor' },
      '&:where(:focus-visible)': { ...focusRing, borderRadius: vars.radius[1] },
      [`&:where(${DISABLED})`]: { color: vars.gray.a8, cursor: vars.cursor.disabled },
    },
  },
  variants: {
    underline: {
      // Colour alone must not be what tells a link from the sentence around it (WCAG 1.4.1).
      auto: {
        selectors: {
          ...onHover,
          [`:where(p, ${text.base}, [data-high-contrast=true]) &, &:where([data-high-contrast=true])`]:
            underlined,
        },
      },
      always: underlined,
      hover: { selectors: { ...onHover, ...heavier } },
      none: { selectors: heavier },
    },
  },
  defaultVariants: { underline: 'auto' },
});
