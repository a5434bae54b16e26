import { anyCss, signedSpace, spaceValues, type Utility } from '../utility.ts';

const space = (id: string, property: string): Utility => ({
  id,
  property,
  values: spaceValues,
  other: anyCss,
});
const offset = (property: string): Utility => ({
  id: property,
  property,
  values: { 0: '0' },
  other: (value) => spaceValues[value] ?? signedSpace(value),
});
const free = (id: string, property: string, values?: Utility['values']): Utility => ({
  id,
  property,
  values,
  other: anyCss,
});
const factor = (id: string, property: string): Utility => free(id, property, { 0: '0', 1: '1' });

const SPELLINGS: Record<string, string> = {
  between: 'space-between',
  around: 'space-around',
  evenly: 'space-evenly',
  'row-dense': 'row dense',
  'column-dense': 'column dense',
};

function keywords(id: string, property: string, list: string, spellings = SPELLINGS): Utility {
  return {
    id,
    property,
    values: Object.fromEntries(list.split(' ').map((word) => [word, spellings[word] ?? word])),
  };
}

// `start` ignores a reversed flex direction, where `flex-start` follows it.
const FLEX_SPELLINGS = { ...SPELLINGS, start: 'flex-start', end: 'flex-end' };
const ALIGNMENTS = 'start center end baseline stretch';
const OVERFLOWS = 'visible hidden clip scroll auto';

const equalTracks = (value: string): string =>
  /^\d+$/.test(value) ? `repeat(${value},minmax(0,1fr))` : value;

function tracks(id: string, property: string): Utility {
  return {
    id,
    property,
    values: Object.fromEntries(['1', '2', '3', '4'].map((count) => [count, equalTracks(count)])),
    other: equalTracks,
  };
}

export const padding = {
  p: space('p', 'padding'),
  px: space('px', 'paddingInline'),
  py: space('py', 'paddingBlock'),
  pt: space('pt', 'paddingTop'),
  pr: space('pr', 'paddingRight'),
  pb: space('pb', 'paddingBottom'),
  pl: space('pl', 'paddingLeft'),
  ps: space('ps', 'paddingInlineStart'),
  pe: space('pe', 'paddingInlineEnd'),
};

export { width } from './width-table.ts';
export const height = {
  height: free('h', 'height'),
  minHeight: free('min-h', 'minHeight'),
  maxHeight: free('max-h', 'maxHeight'),
};
export const gap = {
  gap: space('gap', 'gap'),
  gapX: space('gap-x', 'columnGap'),
  gapY: space('gap-y', 'rowGap'),
};

export const placement = {
  position: keywords('position', 'position', 'static relative absolute fixed sticky'),
  inset: offset('inset'),
  top: offset('top'),
  right: offset('right'),
  bottom: offset('bottom'),
  left: offset('left'),
  overflow: keywords('overflow', 'overflow', OVERFLOWS),
  overflowX: keywords('overflow-x', 'overflowX', OVERFLOWS),
  overflowY: keywords('overflow-y', 'overflowY', OVERFLOWS),
  flexBasis: free('basis', 'flexBasis'),
  flexShrink: factor('shrink', 'flexShrink'),
  flexGrow: factor('grow', 'flexGrow'),
  gridArea: free('area', 'gridArea'),
  gridColumn: free('column', 'gridColumn'),
  gridColumnStart: free('column-start', 'gridColumnStart'),
  gridColumnEnd: free('column-end', 'gridColumnEnd'),
  gridRow: free('row', 'gridRow'),
  gridRowStart: free('row-start', 'gridRowStart'),
  gridRowEnd: free('row-end', 'gridRowEnd'),
  alignSelf: keywords('self', 'alignSelf', ALIGNMENTS),
  justifySelf: keywords('justify-self', 'justifySelf', ALIGNMENTS),
};

export const display = {
  display: keywords(
    'd',
    'display',
    'none inline inline-block block contents inline-flex flex inline-grid grid table-cell',
  ),
};

export const alignment = {
  align: keywords('align', 'alignItems', ALIGNMENTS, FLEX_SPELLINGS),
  justify: keywords('justify', 'justifyContent', 'start center end between', FLEX_SPELLINGS),
};

export const flex = {
  direction: keywords('flex', 'flexDirection', 'row column row-reverse column-reverse'),
  wrap: keywords('wrap', 'flexWrap', 'nowrap wrap wrap-reverse'),
};

export const grid = {
  areas: free('areas', 'gridTemplateAreas'),
  columns: tracks('columns', 'gridTemplateColumns'),
  rows: tracks('rows', 'gridTemplateRows'),
  flow: keywords('flow', 'gridAutoFlow', 'row column dense row-dense column-dense'),
  alignContent: keywords('content', 'alignContent', `${ALIGNMENTS} between around evenly`),
  justifyItems: keywords('items', 'justifyItems', ALIGNMENTS),
};
