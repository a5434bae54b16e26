import { style } from '@vanilla-extract/css';
import { controlReset } from '../../styles/mixins.ts';

// No specificity: the class that the app gives the same element always wins.
export const reset = style({
  selectors: {
    ':where(&)': { boxSizing: 'border-box', margin: 0, padding: 0 },
    ':where(&:is(a, button, input, select, textarea, fieldset))': { ...controlReset, textAlign: 'inherit' },
    ':where(&:is(h1, h2, h3, h4, h5, h6, address, b, cite, code, dfn, em, i, kbd, pre, samp, small, strong, var))':
      { font: 'inherit' },
    ':where(&:is(ol, ul, menu))': { listStyle: 'none' },
    ':where(&:is(img, svg, video, iframe))': { display: 'block', maxWidth: '100%', border: 0 },
    ':where(&:is(table))': { borderCollapse: 'collapse' },
  },
});
