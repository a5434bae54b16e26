'use client';

import {
  PopoverAnchor,
  PopoverClose,
  PopoverContent,
  PopoverDescription,
  PopoverPortal,
  Popover,
  PopoverTitle,
  PopoverTrigger,
} from 'radix-ui/popover';
import { useRef, type ComponentProps, type ReactElement, type ReactNode } from 'react';
import { fitsSlot, onlyElement } from '../../props/child.ts';
import type { HeightProps, WidthProps } from '../../props/layout-props.ts';
import { createResolver } from '../../props/resolver.ts';
import type { Variant } from '../../props/variants.ts';
import { renderDescription, renderTitle, type DescriptionProps, type TitleProps } from '../Dialog/text.tsx';
import { floatingCard } from '../../looks/panel/card.css.ts';
import { returnFocus } from '../../overlay/focus-return.ts';
import { panel, popper } from '../../looks/panel/panel.css.ts';
import {
  extentRules,
  withMotion,
  type CardPlacementProps,
  type OpenProps,
  type PortalledProps,
} from '../../overlay/props.ts';
import { ThemeScope } from '../../overlay/ThemeScope.tsx';
import { Part } from '../../primitives/Part.tsx';
import { popover } from './Popover.css.ts';

export type { DescriptionProps, TitleProps };

export interface RootProps extends OpenProps {
  children?: ReactNode;
  /**
   * Blocks clicks, scrolling and screen readers on the rest of the page while open.
   * @default false
   */
  modal?: boolean;
}

/** A panel of free content, such as a small form, that opens beside a button. */
export function Root(props: RootProps): ReactElement {
  return (
    <Part name="Popover.Root">
      <Popover {...props} />
    </Part>
  );
}

export interface TriggerProps extends ComponentProps<typeof PopoverTrigger> {}

/** Makes its child open and close the popover. */
export function Trigger(props: TriggerProps): ReactElement {
  return (
    <Part name="Popover.Trigger" inside="Root" fallback={props.children}>
      <PopoverTrigger {...props} asChild={!!onlyElement(props.children)} />
    </Part>
  );
}

export interface AnchorProps extends ComponentProps<typeof PopoverAnchor> {}

/** What the popover sits against, in place of the trigger. */
export function Anchor(props: AnchorProps): ReactElement {
  return (
    <Part name="Popover.Anchor" inside="Root" fallback={props.children}>
      <PopoverAnchor {...props} asChild={props.asChild && fitsSlot(props.children)} />
    </Part>
  );
}

type PrimitiveContentProps = Omit<
  ComponentProps<typeof PopoverContent>,
  'forceMount' | keyof CardPlacementProps
>;

export interface ContentProps
  extends PrimitiveContentProps, CardPlacementProps, PortalledProps, WidthProps, HeightProps {
  /**
   * The padding and corner radius.
   * @default '2'
   */
  size?: Variant<typeof floatingCard, 'size'>;
  /**
   * The greatest width.
   * @default '480px'
   */
  maxWidth?: WidthProps['maxWidth'];
}

const resolve = createResolver(panel, popper, floatingCard, popover, extentRules);

/** The panel, with its portal. Name it with a Title or `aria-label`. */
export function Content({
  container,
  forceMount,
  align = 'start',
  sideOffset = 8,
  collisionPadding = 10,
  ...props
}: ContentProps): ReactElement {
  const resolved = resolve(props);
  const wentOutside = useRef(false);
  return (
    <Part name="Popover.Content" inside="Root">
      <PopoverPortal container={container} forceMount={forceMount || undefined}>
        <ThemeScope>
          <PopoverContent
            {...resolved}
            {...{ align, sideOffset, collisionPadding }}
            className={withMotion(resolved.className, forceMount)}
            onInteractOutside={(event) => {
              props.onInteractOutside?.(event);
              wentOutside.current = !event.defaultPrevented;
            }}
            onCloseAutoFocus={(event) => {
              props.onCloseAutoFocus?.(event);
              // After a click elsewhere the primitive decides, by whether the popover is modal.
              if (!wentOutside.current) returnFocus(event);
              wentOutside.current = false;
            }}
          />
        </ThemeScope>
      </PopoverPortal>
    </Part>
  );
}

/** The heading, which names the popover to screen readers. */
export function Title({ size = '3', mb = '1', as = 'h2', ...props }: TitleProps): ReactElement {
  return renderTitle('Popover', PopoverTitle, { ...props, size, mb, as });
}

/** Text that screen readers read after the title. */
export function Description({ size = '2', ...props }: DescriptionProps): ReactElement {
  return renderDescription('Popover', PopoverDescription, { ...props, size });
}

export interface CloseProps extends ComponentProps<typeof PopoverClose> {}

/** Makes its child close the popover. */
export function Close(props: CloseProps): ReactElement {
  return (
    <Part name="Popover.Close" inside="Root" fallback={props.children}>
      <PopoverClose {...props} asChild={!!onlyElement(props.children)} />
    </Part>
  );
}
