import type { WidthProps } from './layout-props.ts';
import type { PropRules } from './rule.ts';
import { width } from './utilities/width-table.ts';
import './utilities/width.css.ts';
import { utilityRules } from './utility.ts';

/** Apart from the other layout props, so that a button or a field does not bring all of their rules. */
export const widthRules: PropRules<keyof WidthProps> = /* @__PURE__ */ utilityRules(width);
