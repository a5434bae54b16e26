import type { PropType } from './model.ts';

/** A type for a table, where the space steps would fill two lines of every margin and padding prop. */
export const shortType = ({ text }: PropType): string =>
  text.replace(/'0' \| '1' \| '2' .*?'9'/, "'0' to '9'").replace(/'-1' .*?'-9'/, "'-1' to '-9'");
