import type { ComponentProps, ReactElement } from 'react';
import { element } from '../../props/element.ts';
import { VisuallyHidden } from '../VisuallyHidden/VisuallyHidden.tsx';

export interface AccessibleIconProps extends ComponentProps<'svg'> {
  /** What the icon means, as a screen reader should say it. */
  label: string;
}

/** Hides its one icon from screen readers and gives them a label instead. Other props go to the icon. */
export function AccessibleIcon({ label, ...props }: AccessibleIconProps): ReactElement {
  return (
    <>
      {element('span', { ...props, asChild: true, 'aria-hidden': true })}
      <VisuallyHidden>{label}</VisuallyHidden>
    </>
  );
}
