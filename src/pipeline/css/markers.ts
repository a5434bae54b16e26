/** Two rules that match nothing, around CSS that the PostCSS plugin replaces. Comments would not survive other tools. */
export interface Markers {
  start: string;
  end: string;
}

/** Around the published sheet. */
export const SHEET: Markers = { start: '.dz-sheet-start', end: '.dz-sheet-end' };
/** Around the rules of `theme.css` that apply a config to the published sheet. */
export const AMENDMENTS: Markers = { start: '.dz-amend-start', end: '.dz-amend-end' };

/** A minifier would drop an empty rule, and join two equal ones. */
export function marked({ start, end }: Markers, css: string): string {
  return `${start}{--_:0}${css}${end}{--_:1}`;
}
