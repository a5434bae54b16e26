import { style } from '@vanilla-extract/css';
import { controlReset } from '../../styles/mixins.ts';

// No specificity: the class that the app gives the same element always wins.
const as = (tags: string): string => `:where(&):where(${tags})`;

const HEADINGS = 'h1,h2,h3,h4,h5,h6';
const TYPED =
  'textarea,input:not([type=button],[type=checkbox],[type=color],[type=image],[type=radio],[type=range],[type=reset],[type=submit])';

export const reset = style({
  selectors: {
    ':where(&)': { boxSizing: 'border-box' },
    [as(`${HEADINGS},blockquote,dd,dl,figure,legend,menu,ol,p,pre,td,th,ul`)]: { margin: 0, padding: 0 },
    [as('a,button,fieldset,hr,input,mark,select,textarea')]: { ...controlReset, textAlign: 'inherit' },
    [as(`${HEADINGS},address,b,cite,code,dfn,em,i,kbd,pre,samp,small,strong,sub,sup,th,var`)]: {
      font: 'inherit',
    },
    [as('abbr,del,ins,s,u')]: { textDecoration: 'none' },
    [as('sub,sup')]: { verticalAlign: 'baseline' },
    [as('caption,th')]: { textAlign: 'inherit' },
    [as('q')]: { quotes: 'none' },
    [as('menu,ol,ul')]: { listStyle: 'none' },
    [as('table')]: { borderSpacing: 0 },
    [as('fieldset')]: { minWidth: 0 },
    [as('[type=color],[type=range]')]: { width: 'auto', height: 'auto' },
    [as(`${TYPED},canvas,iframe,img,li,object,picture,summary,svg,video`)]: { display: 'block' },
    [as(`${TYPED},iframe,video`)]: { width: '100%' },
    [as(TYPED)]: { textAlign: 'start', resize: 'none' },
    [as('iframe,img,svg,video')]: { maxWidth: '100%', border: 0 },
    [as('svg')]: { flexShrink: 0 },
  },
});
