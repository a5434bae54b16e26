import type { ComponentProps, ReactElement } from 'react';

export interface IconProps extends Omit<ComponentProps<'svg'>, 'children'> {}

/** Draws a path on a nine-unit grid. It is decoration unless it is given a name. */
export function strokeIcon(path: string, strokeWidth: number, props: IconProps): ReactElement {
  const meaning = props['aria-label'] || props['aria-labelledby'] ? { role: 'img' } : { 'aria-hidden': true };
  return (
    <svg
      width="9"
      height="9"
      viewBox="0 0 9 9"
      fill="none"
      stroke="currentColor"
      strokeWidth={strokeWidth}
      strokeLinecap="round"
      strokeLinejoin="round"
      {...meaning}
      {...props}
    >
      <path d={path} />
    </svg>
  );
}

/** The mark of something that opens downward. */
export function ChevronDownIcon(props: IconProps): ReactElement {
  return strokeIcon('M.8 2.9l3.7 3.6 3.7-3.6', 1.2, props);
}

/** A bold tick. */
export function ThickCheckIcon(props: IconProps): ReactElement {
  return strokeIcon('M1 4.9l2.5 2.6L8 1.5', 1.6, props);
}

/** A bold chevron, the mark of a submenu. */
export function ThickChevronRightIcon(props: IconProps): ReactElement {
  return strokeIcon('M3 1l3.5 3.5L3 8', 1.5, props);
}

/** A bold dash, the mark of a partly checked state. */
export function ThickDividerHorizontalIcon(props: IconProps): ReactElement {
  return strokeIcon('M1 4.5h7', 1.6, props);
}

/** The mark of a button that closes or removes. */
export function CrossIcon(props: IconProps): ReactElement {
  return strokeIcon('M1.3 1.3l6.4 6.4m0-6.4L1.3 7.7', 1.2, props);
}
