'use client';

import {
  createContext,
  use,
  useLayoutEffect,
  useRef,
  type ComponentProps,
  type Context,
  type ReactElement,
} from 'react';
import { Popper, Primitive, useComposedRefs } from '../../primitives/internal.ts';
import type { AsChildProps } from '../../props/element.ts';
import { barItem } from '../../menu/bar.css.ts';
import { motion, panel, popper } from '../../looks/panel/panel.css.ts';
import { floating, inline, owner } from './NavigationMenu.css.ts';

/** The side on which panels float. It is unset inside a panel, where further content is laid out in place. */
export const SideContext: Context<'bottom' | 'left' | 'right' | undefined> = /* @__PURE__ */ createContext<
  'bottom' | 'left' | 'right' | undefined
>(undefined);

const OPEN_TRIGGER = `.${barItem}[aria-expanded=true]`;

export interface AlignProps {
  /**
   * Which part of the panel lines up with its trigger.
   * @default 'start'
   */
  align?: 'start' | 'center' | 'end';
}

/** The element of a Content or a Viewport, which the primitive merges its props into. */
export function Panel({
  align = 'start',
  ...props
}: ComponentProps<'div'> & AsChildProps & AlignProps): ReactElement {
  const side = use(SideContext);
  const self = useRef<HTMLDivElement>(null);
  const trigger = useRef<Element>(null);
  const ref = useComposedRefs(props.ref, self);

  useLayoutEffect(() => {
    const around = self.current?.closest(`.${owner}`);
    // A Viewport follows whichever trigger is open. While closing, a panel keeps the last one.
    trigger.current = around?.querySelector(OPEN_TRIGGER) ?? trigger.current;
    // The primitive puts an empty tab stop after an open trigger, and what takes focus may not be hidden.
    for (const stop of around?.querySelectorAll(`${OPEN_TRIGGER} + [tabindex]`) ?? [])
      stop.removeAttribute('aria-hidden');
  });

  if (!side) return <Primitive.div {...props} ref={ref} className={`${inline} ${props.className}`} />;
  return (
    <Popper.Root>
      <Popper.Anchor virtualRef={trigger} />
      <SideContext value={undefined}>
        <Popper.Content
          {...props}
          ref={ref}
          side={side}
          align={align}
          sideOffset={4}
          collisionPadding={10}
          className={`${panel} ${motion} ${popper} ${floating} ${props.className}`}
        />
      </SideContext>
    </Popper.Root>
  );
}
