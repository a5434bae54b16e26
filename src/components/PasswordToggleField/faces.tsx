'use client';

import { use, type ComponentProps, type ReactElement, type ReactNode } from 'react';
import { element } from '../../props/element.ts';
import { createResolver } from '../../props/resolver.ts';
import { wrapText } from '../../props/wrap-text.tsx';
import { PasswordContext } from './context.ts';
import { icon } from './PasswordToggleField.css.ts';

export interface IconProps extends Omit<ComponentProps<'svg'>, 'children'> {
  /** The icon while the password is shown. */
  visible: ReactElement;
  /** The icon while the password is hidden. */
  hidden: ReactElement;
}

export interface SlotProps {
  /** The content while the password is shown. */
  visible?: ReactNode;
  /** The content while the password is hidden. */
  hidden?: ReactNode;
  /** Gives the content for either state, in place of `visible` and `hidden`. */
  render?: (state: { visible: boolean }) => ReactNode;
}

const resolveIcon = createResolver('dz-PasswordToggleField-Icon');

export function Eye({ crossed }: { crossed: boolean }): ReactElement {
  return (
    <svg
      aria-hidden
      className={`dz-PasswordToggleField-Icon ${icon}`}
      viewBox="0 0 16 16"
      fill="none"
      stroke="currentColor"
      strokeWidth="1.2"
      strokeLinecap="round"
      strokeLinejoin="round"
    >
      <path d="M1.2 8C2.6 5.1 5 3.5 8 3.5s5.4 1.6 6.8 4.5c-1.4 2.9-3.8 4.5-6.8 4.5S2.6 10.9 1.2 8z" />
      <circle cx="8" cy="8" r="2" />
      {crossed && <path d="M2.5 13.5l11-11" />}
    </svg>
  );
}

/** Inside the Toggle, one icon for each state. */
export function Icon({ visible, hidden, ...props }: IconProps): ReactElement {
  const children = use(PasswordContext).visible ? visible : hidden;
  return element('svg', { 'aria-hidden': true, ...resolveIcon(props), asChild: true, children });
}

/** Inside the Toggle, any content for each state. */
export function Slot({ render, ...content }: SlotProps): ReactNode {
  const { visible } = use(PasswordContext);
  return wrapText(render ? render({ visible }) : content[visible ? 'visible' : 'hidden']);
}
