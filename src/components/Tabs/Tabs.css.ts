import { globalStyle, style } from '@vanilla-extract/css';
import { staysHidden } from '../../disclosure/hidden.ts';
import { DIRECTION, focusRing, FORCED_COLORS } from '../../styles/mixins.ts';
import { vars } from '../../theme/tokens.ts';
import { tab, tabList } from '../../looks/tabs/tab-list.css.ts';

const VERTICAL = ':where([data-orientation=vertical])';

export const tabs = style({ selectors: { [`&${VERTICAL}`]: { display: 'flex' } } });

export const panel = style({
  position: 'relative',
  selectors: {
    ...staysHidden,
    [`&${VERTICAL}`]: { flexGrow: 1, minWidth: 0 },
    '&:where(:focus-visible)': { ...focusRing, outlineOffset: 0 },
  },
});

globalStyle(`${tabList.base}${VERTICAL}`, {
  flexDirection: 'column',
  flexShrink: 0,
  boxShadow: `inset calc(-1px * ${DIRECTION}) 0 ${vars.gray.a5}`,
  '@media': { [FORCED_COLORS]: { borderBottom: 0, borderInlineEnd: '1px solid' } },
});
globalStyle(`${tab}${VERTICAL}`, { justifyContent: 'start' });
globalStyle(`${tab}${VERTICAL}::after`, { borderBottomWidth: 0, borderInlineEndWidth: 2 });
